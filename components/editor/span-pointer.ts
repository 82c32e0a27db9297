import type { Span } from '@/lib/languages/types';

export type OnPoint = (span: Span | null) => void;

/** Props for a row that marks its span in the editor while it is hovered or focused. */
export function pointsAt(span: Span, onPoint: OnPoint | undefined) {
  const enter = () => onPoint?.(span);
  const leave = () => onPoint?.(null);
  return { onMouseEnter: enter, onMouseLeave: leave, onFocus: enter, onBlur: leave };
}
