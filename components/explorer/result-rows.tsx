import type { RankedHit } from '@/lib/retrieval/types';
import { Ranks } from './ranks';
import { ResultTitle, type ResultContext } from './result-title';

/** Results without their text, for a narrow column. */
export function ResultRows({ hits, ...context }: ResultContext & { hits: RankedHit[] }) {
  return (
    <ol className="divide-y">
      {hits.map((hit, index) => (
        <li
          key={hit.id}
          data-chunk={hit.id}
          className="result flex gap-2.5 px-3 py-2.5 text-[0.8125rem]/5 first:rounded-t-xl last:rounded-b-xl hover:bg-sunken has-aria-[current]:bg-accent-wash data-twin:bg-sunken"
        >
          <span aria-hidden className="w-4 shrink-0 text-right text-xs/5 text-muted tabular-nums">
            {index + 1}
          </span>
          <div className="min-w-0 flex-1">
            <ResultTitle hit={hit} {...context} />
            <Ranks ranks={hit.ranks} />
          </div>
        </li>
      ))}
    </ol>
  );
}
