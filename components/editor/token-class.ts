import type { Highlight } from '@/lib/languages/types';

const WRAPPING = new Map([
  [',', 'may-wrap-after'],
  ['-', 'no-wrap-after'],
]);

export function tokenClass(text: string, { kind, start, end }: Highlight): string {
  return `token-${kind} ${WRAPPING.get(text.slice(start, end)) ?? ''}`;
}
