import { formatCount, plural } from '@/components/ui/plural';
import type { Progress } from '@/ingest/library/types';
import { timeLeft } from './time-left';

interface Props {
  label: string;
  unit: 'page' | 'chunk';
  progress: Progress;
}

export function ProgressBar({ label, unit, progress: { done, total, secondsLeft } }: Props) {
  const count =
    total > 0 ? `${formatCount(done)} of ${plural(total, unit)}` : `Looking for ${unit}s`;
  return (
    <div className="space-y-1.5">
      <p className="flex flex-wrap justify-between gap-x-4 text-xs text-muted tabular-nums">
        <span>{count}</span>
        <span className="first-letter:uppercase">{timeLeft(secondsLeft)}</span>
      </p>
      <div
        role="progressbar"
        aria-label={label}
        aria-valuenow={done}
        aria-valuemax={total}
        aria-valuetext={count}
        className="h-1.5 overflow-hidden rounded-full bg-sunken"
      >
        <div
          className="h-full min-w-1.5 rounded-full bg-accent duration-500 motion-safe:transition-[width]"
          style={{ width: `${total && (100 * done) / total}%` }}
        />
      </div>
    </div>
  );
}
