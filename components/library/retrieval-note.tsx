import { Hourglass, TriangleAlert } from 'lucide-react';
import { Callout } from '@/components/ui/callout';
import { InlineText } from '@/components/ui/inline-text';
import { formatCount, plural } from '@/components/ui/plural';
import type { RetrievalStatus } from '@/lib/retrieval/types';

/** Says when search is not at its best, and what still works. */
export function RetrievalNote({ status }: { status: RetrievalStatus }) {
  const { state, problem, embedded, toEmbed } = status;
  if (state === 'degraded') {
    return (
      <Callout role="note" aria-label="Search status" tone="warn" icon={TriangleAlert}>
        Search by meaning is impaired. Keywords still find everything.{' '}
        <InlineText>{problem ?? ''}</InlineText>
      </Callout>
    );
  }
  if (state === 'ready' || embedded >= toEmbed) return null;
  return (
    <Callout role="note" aria-label="Search status" tone="info" icon={Hourglass}>
      Embedding is under way ({formatCount(embedded)} of {plural(toEmbed, 'chunk')}). Keywords find
      everything already; search again later for better results by meaning.
    </Callout>
  );
}
