import { TriangleAlert } from 'lucide-react';
import { Callout } from '@/components/ui/callout';

export function Unresolved({ words, consequence }: { words: string[]; consequence: string }) {
  if (words.length === 0) return null;
  return (
    <Callout role="note" aria-label="Left out" tone="warn" icon={TriangleAlert}>
      Left out:{' '}
      <strong className="font-semibold">{words.map((word) => `“${word}”`).join(', ')}</strong>.{' '}
      {consequence}
    </Callout>
  );
}
