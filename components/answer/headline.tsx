import { InlineText } from '@/components/ui/inline-text';

const LONG_SENTENCE = 200;

export function Headline({ children }: { children: string }) {
  // A long reading scrolls, so that it cannot push the query off the screen.
  const isLong = children.length > LONG_SENTENCE;
  const size = isLong
    ? 'max-h-42 overflow-y-auto text-base font-medium'
    : 'text-lg/snug font-semibold sm:text-xl/snug';
  return (
    <h2
      tabIndex={isLong ? 0 : undefined}
      className={`tracking-tight text-pretty wrap-anywhere ${size}`}
    >
      <InlineText>{children}</InlineText>
    </h2>
  );
}
