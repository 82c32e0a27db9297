import type { Explanation } from '@/lib/retrieval/types';
import { ResultRows } from './result-rows';
import type { ResultContext } from './result-title';
import { Twins } from './twins';

const MODES = [
  { mode: 'hybrid', title: 'Fused', hint: 'both merged, as in Search', none: 'Nothing found.' },
  { mode: 'dense', title: 'Dense', hint: 'by meaning', none: 'Nothing is ranked by meaning.' },
  { mode: 'sparse', title: 'Sparse', hint: 'by keyword', none: 'No chunk holds these words.' },
] as const;

export function Comparison({ found, ...context }: ResultContext & { found: Explanation }) {
  return (
    <Twins className="grid grid-cols-1 items-start gap-4 md:grid-cols-3">
      {MODES.map(({ mode, title, hint, none }) => (
        <section key={mode} aria-label={title}>
          <h2 className="mb-2 font-semibold">
            {title} <span className="ml-1 text-xs font-normal text-muted">{hint}</span>
          </h2>
          {found[mode].length > 0 ? (
            <div className="card">
              <ResultRows hits={found[mode]} {...context} />
            </div>
          ) : (
            <p className="card border-dashed p-6 text-center text-muted">{none}</p>
          )}
        </section>
      ))}
    </Twins>
  );
}
