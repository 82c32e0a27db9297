import type { RankedHit } from '@/lib/retrieval/types';

const RANKINGS = [
  { key: 'dense', label: 'Dense', by: 'by meaning' },
  { key: 'sparse', label: 'Sparse', by: 'by keyword' },
  { key: 'fused', label: 'Fused', by: 'with both merged' },
] as const;

/** Why a result came up: its place in each ranking. */
export function Ranks({ ranks }: Pick<RankedHit, 'ranks'>) {
  return (
    <p className="flex flex-wrap gap-x-3 text-xs/5 text-muted tabular-nums">
      {RANKINGS.map(({ key, label, by }) => {
        const rank = ranks[key];
        return (
          <span key={key} title={rank ? `Number ${rank} ${by}` : `Not among the best ${by}`}>
            {label} {rank ? <b className="font-medium text-ink">#{rank}</b> : '–'}{' '}
          </span>
        );
      })}
    </p>
  );
}
