import type { Source } from '@/lib/retrieval/types';
import { SourceCard } from './source-card';

const OPEN_AT_FIRST = 2;

export function SourceList({ sources, citations }: { sources: Source[]; citations: string[] }) {
  if (sources.length === 0) return null;
  const isCited = ({ id }: Source) => citations.includes(id);
  const citedFirst = sources.toSorted((a, b) => Number(isCited(b)) - Number(isCited(a)));
  return (
    <section aria-label="Sources">
      <h2 className="mb-2 eyebrow">Sources</h2>
      <ul className="space-y-2">
        {citedFirst.map((source, index) => (
          <li key={source.id}>
            <SourceCard source={source} cited={isCited(source)} open={index < OPEN_AT_FIRST} />
          </li>
        ))}
      </ul>
    </section>
  );
}
