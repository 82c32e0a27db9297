import type { Element, ElementContent, Root } from 'hast';
import { SKIP, visit } from 'unist-util-visit';
import type { Catalog } from '@/lib/catalog/catalog';
import { isLogSearch, searchesInBlock } from '@/lib/explorer/example-searches';
import { splitAtMatches, type Matcher } from '@/lib/explorer/matches';

const text = (value: string): ElementContent => ({ type: 'text', value });

function element(
  tagName: string,
  properties: Element['properties'],
  ...children: ElementContent[]
): Element {
  return { type: 'element', tagName, properties, children };
}

const textOf = ({ children: [first] }: Element) => (first?.type === 'text' ? first.value : '');

/** Markdown cannot write a button, so each one in the tree is an offer that was made here. */
const offer = (query: string, place: 'apart' | 'sentence' = 'apart') =>
  element('button', { value: query, name: place });

export const markMatches = (matcher: Matcher) => () => (tree: Root) => {
  visit(tree, 'text', ({ value }, index, parent) => {
    const pieces = splitAtMatches(value, matcher);
    if (pieces.length === 1 || !parent || index === undefined) return;
    const nodes = pieces.map((piece, at) =>
      at % 2 ? element('mark', {}, text(piece)) : text(piece),
    );
    parent.children.splice(index, 1, ...nodes);
    return [SKIP, index + nodes.length];
  });
};

function offerOnLines(code: Element, catalog: Catalog): void {
  const language = /language-(\S+)/.exec(String(code.properties.className))?.[1] ?? '';
  const searches = searchesInBlock(textOf(code), language, catalog);
  if (searches.length === 0) return;
  const lines = textOf(code).trimEnd().split('\n');
  code.children = lines.map((line) =>
    element(
      'span',
      { className: ['example'] },
      element('span', {}, text(line)),
      ...(searches.includes(line) ? [offer(line.trim())] : []),
    ),
  );
}

/** In running text, a lone `env:prod` is a mention rather than an example. */
export const offerExplanations = (catalog: Catalog) => () => (tree: Root) => {
  visit(tree, 'element', (node, index, parent) => {
    if (node.tagName === 'a') return SKIP;
    if (node.tagName !== 'code' || parent?.type !== 'element' || index === undefined) return;
    const query = textOf(node).trim();
    const standsAlone = parent.children.length === 1;
    if (parent.tagName === 'pre') offerOnLines(node, catalog);
    else if ((standsAlone || query.includes(' ')) && isLogSearch(query, catalog)) {
      parent.children.splice(index + 1, 0, offer(query, standsAlone ? 'apart' : 'sentence'));
    }
    return SKIP;
  });
};
