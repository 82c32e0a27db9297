import { splitAtMatches, type Matcher } from '@/lib/explorer/matches';

export function Marked({ matcher, children }: { matcher: Matcher; children: string }) {
  return splitAtMatches(children, matcher).map((piece, index) =>
    index % 2 === 0 ? piece : <mark key={index}>{piece}</mark>,
  );
}
