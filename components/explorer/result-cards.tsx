import { plural } from '@/components/ui/plural';
import type { Catalog } from '@/lib/catalog/catalog';
import type { RankedHit } from '@/lib/retrieval/types';
import { ChunkText } from './chunk-text';
import { Ranks } from './ranks';
import { ResultTitle, type ResultContext } from './result-title';

interface Props extends ResultContext {
  hits: RankedHit[];
  catalog: Catalog;
}

export function ResultCards({ hits, catalog, ...context }: Props) {
  return (
    <section aria-label="Results" className="space-y-2">
      <div className="flex flex-wrap justify-between gap-x-4 text-xs text-muted">
        <p role="status" className="font-medium">
          Best {plural(hits.length, 'result')}
        </p>
        <p className="max-sm:hidden">
          Dense ranks by meaning, sparse by keyword; fused merges both.
        </p>
      </div>
      <ol className="space-y-2">
        {hits.map((hit) => (
          <li
            key={hit.id}
            className="card result grid grid-cols-1 gap-x-8 gap-y-2 px-4 py-3 hover:border-line-strong md:grid-cols-[minmax(0,3fr)_minmax(0,8fr)]"
          >
            <div>
              <ResultTitle hit={hit} {...context} />
              <Ranks ranks={hit.ranks} />
            </div>
            <div className="relative self-start">
              <ChunkText chunk={hit} matcher={context.matcher} catalog={catalog} short />
            </div>
          </li>
        ))}
      </ol>
    </section>
  );
}
