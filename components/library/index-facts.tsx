import { formatCount, plural } from '@/components/ui/plural';
import type { RetrievalStatus } from '@/lib/retrieval/types';

const STORES = { embedded: 'Embedded', qdrant: 'Qdrant' };

export function IndexFacts({ status }: { status: RetrievalStatus }) {
  const facts = {
    Index: STORES[status.store],
    'Dense embedder': status.model,
    'Sparse embedder': status.sparseModel,
    Indexed: `${formatCount(status.embedded)} of ${plural(status.toEmbed, 'chunk')}`,
  };
  return (
    <section aria-label="Search index">
      <h2 className="mb-2 eyebrow">Search index</h2>
      <dl className="flex flex-wrap justify-between gap-x-8 gap-y-3 card px-4 py-3">
        {Object.entries(facts).map(([name, value]) => (
          <div key={name}>
            <dt className="text-xs/5 text-muted">{name}</dt>
            <dd className="text-[0.8125rem]/5 wrap-anywhere tabular-nums">{value}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
