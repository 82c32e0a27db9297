import type { Element, Root } from 'hast';
import { select, selectAll } from 'hast-util-select';
import { defaultHandlers, type Handle, toMdast } from 'hast-util-to-mdast';
import { toString as textOf } from 'hast-util-to-string';
import type { BlockContent, ListItem, Paragraph, PhrasingContent, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { classesOf } from './clean';

declare module 'mdast' {
  interface HeadingData {
    anchor?: string;
  }
  interface BlockquoteData {
    /** It holds one of several alternatives, and its first paragraph is its label. */
    variant?: 'tab' | 'region';
  }
  interface ListItemData {
    /** It was a row of a table. */
    isRow?: boolean;
  }
}

const label = (value: string): Paragraph => ({
  type: 'paragraph',
  children: [{ type: 'strong', children: [{ type: 'text', value }] }],
});

function variantOf(element: Element) {
  const { title, dataRegion, role, ariaLabel } = element.properties;
  if (typeof dataRegion === 'string' && dataRegion) {
    const sites = dataRegion.toUpperCase().split(',');
    return { variant: 'region', name: `Site: ${sites.map((it) => it.trim()).join(', ')}` } as const;
  }
  const name = (title ?? ariaLabel ?? '').trim();
  const isTab = role === 'tabpanel' || classesOf(element).includes('tab-pane');
  return isTab && name ? ({ variant: 'tab', name } as const) : null;
}

const container: Handle = (state, element) => {
  const children = state.toFlow(state.all(element));
  const { variant, name } = variantOf(element) ?? {};
  if (!name || children.length === 0) return children;
  return { type: 'blockquote', data: { variant }, children: [label(name), ...children] };
};

const heading: Handle = (state, element) => {
  const { id } = element.properties;
  return { ...defaultHandlers.h1(state, element), data: id ? { anchor: id } : {} };
};

const code: Handle = (state, element) => {
  const block = defaultHandlers.pre(state, element);
  const stated = select('[data-lang]', element)?.properties.dataLang;
  const lang = /^[\w+#-]+$/.exec(block.lang ?? String(stated ?? ''))?.[0];
  const value = block.value.replace(/^\n+/, '').trimEnd();
  return value ? { type: 'code', lang, value } : undefined;
};

const cellsOf = (row: Element) => row.children.filter((cell) => cell.type === 'element');

/** A Markdown cell holds one line, so rows with more in them become items with labelled parts. */
const richTable: Handle = (state, element) => {
  const rows = selectAll(':scope > * > tr', element).map(cellsOf);
  const header = rows[0]?.every(({ tagName }) => tagName === 'th') ? rows.shift() : undefined;
  const records = rows.map((cells) =>
    cells.flatMap((cell, column): BlockContent[] => {
      const name = header?.[column] && textOf(header[column]).trim();
      const content = state.toFlow(state.all(cell)) as BlockContent[];
      return name && content.length > 0 ? [label(name), ...content] : content;
    }),
  );
  // With no header, the table only lays the page out.
  if (!header) return records.flat();
  const items = records.map((children): ListItem => ({
    type: 'listItem',
    spread: true,
    data: { isRow: true },
    children,
  }));
  return { type: 'list', spread: true, children: items };
};

/** Puts whatever a cell holds on one line. */
function oneLine(nodes: readonly RootContent[]): PhrasingContent[] {
  const gap = (value: string): PhrasingContent => ({ type: 'text', value });
  return nodes.flatMap((node, at): PhrasingContent[] => {
    switch (node.type) {
      case 'code':
        return [gap(at ? ' ' : ''), { type: 'inlineCode', value: node.value }];
      case 'break':
        return [gap(' ')];
      case 'listItem':
        return [gap(at ? '; ' : ''), ...oneLine(node.children)];
      case 'paragraph':
      case 'heading':
      case 'list':
      case 'blockquote':
        return [gap(at ? ' ' : ''), ...oneLine(node.children)];
      default:
        return [node as PhrasingContent];
    }
  });
}

const table: Handle = (state, element, parent) => {
  const inner = selectAll(':scope :is(pre, table, h1, h2, h3)', element);
  const isRich = inner.some((it) => it.tagName !== 'pre' || textOf(it).trim().includes('\n'));
  if (isRich) return richTable(state, element, parent);

  const result = defaultHandlers.table(state, element);
  if (result.type !== 'table') return result;
  for (const cell of result.children.flatMap((row) => row.children)) {
    cell.children = oneLine(cell.children);
  }
  // Authors leave the header blank and set the first row in bold.
  const [header, first] = result.children;
  const isBold = first?.children.every(({ children: [it] }) => !it || it.type === 'strong');
  if (isBold && !toString(header).trim()) result.children.shift();
  return { ...result, align: null };
};

const unwrap: Handle = (state, element) => state.all(element);

const handlers: Record<string, Handle> = {
  ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((depth) => [`h${depth}`, heading])),
  div: container,
  section: container,
  pre: code,
  table,
  summary: (_, element) => (textOf(element).trim() ? label(textOf(element).trim()) : undefined),
  u: unwrap,
};

/** The blocks of a cleaned page. */
export function toBlocks(page: Root): RootContent[] {
  const tree = toMdast(page, { handlers });
  return tree.type === 'root' ? tree.children : [tree];
}
