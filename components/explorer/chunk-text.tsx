import type { Root } from 'mdast';
import type { Components } from 'react-markdown';
import Markdown from '@/components/sources/markdown';
import type { Catalog } from '@/lib/catalog/catalog';
import { mayHoldLogSearches, type Place } from '@/lib/explorer/example-searches';
import { excerpt } from '@/lib/explorer/excerpt';
import type { Matcher } from '@/lib/explorer/matches';
import { ExplainButton } from './explain-button';
import { markMatches, offerExplanations } from './rehype-plugins';

const COMPONENTS: Components = {
  button: ({ value, name }) => (
    <ExplainButton query={String(value)} iconOnly={name === 'sentence'} />
  ),
};

interface Props {
  chunk: Place & { text: string };
  matcher: Matcher;
  catalog: Catalog;
  /** Only the parts that match best. */
  short?: boolean;
}

export function ChunkText({ chunk, matcher, catalog, short }: Props) {
  const { url, text } = chunk;
  const offers = mayHoldLogSearches(chunk) ? [offerExplanations(catalog)] : [];
  return (
    <div className="markdown">
      <Markdown
        text={text}
        baseUrl={url}
        remarkPlugins={short ? [() => (root: Root) => excerpt(root, matcher)] : []}
        rehypePlugins={[...offers, markMatches(matcher)]}
        components={COMPONENTS}
      />
    </div>
  );
}
