import type { LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';
import { TONES, type Tone } from './tones';

type Props = Omit<ComponentProps<'div'>, 'className'> & { tone: Tone; icon: LucideIcon };

export function Callout({ tone, icon: Icon, children, ...props }: Props) {
  return (
    <div className={`flex gap-2.5 rounded-lg px-3 py-2.5 ${TONES[tone]}`} {...props}>
      <Icon className="mt-0.5 size-4 shrink-0" />
      <div className="min-w-0 flex-1 wrap-anywhere text-ink">{children}</div>
    </div>
  );
}
