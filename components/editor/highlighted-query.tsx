import type { Highlight } from '@/lib/languages/types';

export function HighlightedQuery({ text, highlights }: { text: string; highlights: Highlight[] }) {
  return (
    <code className="wrap-anywhere whitespace-break-spaces">
      {highlights.flatMap(({ start, end, kind }, index) => [
        text.slice(highlights[index - 1]?.end ?? 0, start),
        <span key={index} className={`token-${kind}`}>
          {text.slice(start, end)}
        </span>,
      ])}
      {text.slice(highlights.at(-1)?.end ?? 0)}
    </code>
  );
}
