import type { ReactNode } from 'react';
import { TONES, type Tone } from './tones';

export function Badge({ tone, children }: { tone: Tone; children: ReactNode }) {
  return (
    <span
      className={`inline-flex shrink-0 items-center gap-1 rounded-md px-1.5 py-0.5 text-xs font-medium [&>svg]:size-3.5 ${TONES[tone]}`}
    >
      {children}
    </span>
  );
}
