import type { Root } from 'mdast';
import type { Components } from 'react-markdown';
import Markdown from '@/components/sources/markdown';
import type { Catalog } from '@/lib/catalog/catalog';
import { mayHoldLogSearches } from '@/lib/explorer/example-searches';
import { excerpt } from '@/lib/explorer/excerpt';
import type { Matcher } from '@/lib/explorer/matches';
import { ExplainButton } from './explain-button';
import { markMatches, offerExplanations } from './rehype-plugins';

const COMPONENTS: Components = { button: ({ value }) => <ExplainButton query={String(value)} /> };

interface Props {
  chunk: { url: string; title: string; heading: string; topic: string; text: string };
  matcher: Matcher;
  catalog: Catalog;
  /** Only the parts that match best. */
  short?: boolean;
}

export function ChunkText({ chunk, matcher, catalog, short }: Props) {
  const { url, title, heading, topic, text } = chunk;
  const offers = mayHoldLogSearches(topic, `${title} ${heading}`)
    ? [offerExplanations(catalog)]
    : [];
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
