import { CodeText } from './code-text';

/** Plain text in which backticks mark code. Nothing else is markup. */
export function InlineText({ children }: { children: string }) {
  return children.split(/`([^`]+)`/).map((piece, index) =>
    index % 2 === 0 ? (
      piece
    ) : (
      <code key={index} className="inline-code">
        <CodeText>{piece}</CodeText>
      </code>
    ),
  );
}
