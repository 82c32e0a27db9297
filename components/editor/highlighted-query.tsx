import type { Highlight } from '@/lib/languages/types';
import { tokenClass } from './token-class';

export function HighlightedQuery({ text, highlights }: { text: string; highlights: Highlight[] }) {
  return (
    <code className="wrap-anywhere whitespace-break-spaces">
      {highlights.flatMap((token, index) => [
        text.slice(highlights[index - 1]?.end ?? 0, token.start),
        <span key={index} className={tokenClass(text, token)}>
          {text.slice(token.start, token.end)}
        </span>,
      ])}
      {text.slice(highlights.at(-1)?.end ?? 0)}
    </code>
  );
}
