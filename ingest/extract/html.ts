import type { Element, Root } from 'hast';
import { fromParse5 } from 'hast-util-from-parse5';
import { select, selectAll } from 'hast-util-select';
import { toString } from 'hast-util-to-string';
import { defaultTreeAdapter, parse } from 'parse5';

const MAX_DEPTH = 200;
const MAX_ELEMENTS = 200_000;

/** Where sites keep a page's own content, the most specific first. */
const CONTENT = [
  '#mainContent',
  '#main-content',
  '#mw-content-text',
  '.markdown-body',
  'main',
  '[role=main]',
  'article',
  '#content',
];

/** Gives up early on a page made to exhaust the parser, whose work grows with depth. */
export function parseHtml(html: string): Root {
  let depth = 0;
  let elements = 0;
  const treeAdapter = {
    ...defaultTreeAdapter,
    onItemPush() {
      if (++depth > MAX_DEPTH) throw new Error(`It nests more than ${MAX_DEPTH} levels deep.`);
      if (++elements > MAX_ELEMENTS) throw new Error('It has too many elements for one page.');
    },
    onItemPop() {
      depth--;
    },
  };
  const tree = fromParse5(parse(html, { treeAdapter }));
  return tree.type === 'root' ? tree : { type: 'root', children: [] };
}

/** The part of a whole web page that is its content. */
export function contentOf(page: Root): Element | Root {
  for (const selector of CONTENT) {
    const [only, ...others] = selectAll(selector, page);
    if (only && others.length === 0 && toString(only).trim()) return only;
  }
  return page;
}

const tidy = (text: unknown) =>
  (typeof text === 'string' && text.replace(/\s+/g, ' ').trim()) || undefined;

/** What a web page says about itself. */
export function metadataOf(page: Root) {
  const head = select('head', page);
  const meta = (...names: string[]) => {
    const selector = names.map((name) => `meta[name="${name}" i], meta[property="${name}"]`);
    return tidy(select(selector.join(), head)?.properties.content);
  };
  const title = select('title', head);
  return {
    title: tidy(title && toString(title)) ?? meta('og:title'),
    description: meta('description', 'og:description'),
    date: meta('article:modified_time', 'og:updated_time', 'last-modified', 'dcterms.modified'),
    canonical: tidy(select('link[rel~=canonical]', head)?.properties.href),
    base: tidy(select('base', head)?.properties.href),
  };
}
