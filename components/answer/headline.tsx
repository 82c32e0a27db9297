import { InlineText } from '@/components/ui/inline-text';

const LONG_SENTENCE = 200;

export function Headline({ children }: { children: string }) {
  const size = children.length > LONG_SENTENCE ? 'text-base' : 'text-lg/snug sm:text-xl/snug';
  return (
    <h2 className={`font-semibold tracking-tight text-pretty wrap-anywhere ${size}`}>
      <InlineText>{children}</InlineText>
    </h2>
  );
}
