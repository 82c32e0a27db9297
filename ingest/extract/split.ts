import type { List, Paragraph, PhrasingContent, RootContent, Table } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { joinTexts } from './join-texts';
import { print } from './print';

export const MAX_CHUNK = 1500;
/** Past this, even a code block or a row is cut, so that no page can flood a prompt. */
const MAX_WHOLE = 50_000;

/** Puts items in runs of about the same size, none over `limit` unless one item alone is. */
export function pack<Item>(items: readonly Item[], sizeOf: (item: Item) => number, limit: number) {
  const sized = items.map((item) => ({ item, size: sizeOf(item) }));
  let left = sized.reduce((sum, { size }) => sum + size, 0);
  const runs: Item[][] = [];
  let filled = 0;
  let share = 0;
  for (const { item, size } of sized) {
    const run = runs.at(-1);
    if (run && filled + size <= limit && filled + size / 2 <= share) {
      run.push(item);
      filled += size;
    } else {
      runs.push([item]);
      filled = size;
      share = left / Math.ceil(left / limit);
    }
    left -= size;
  }
  return runs;
}

/** Cuts text at white space where it has any, and never inside a character. */
const slices = (text: string, size: number) =>
  text.length <= size
    ? [text]
    : (text.match(new RegExp(`[^]{1,${size}}(?:\\s|$)|[^]{1,${size}}`, 'gu')) ?? []);

function splitTable(table: Table): string[] {
  const [header = '', rule = '', ...rows] = print(table).split('\n');
  const top = `${header}\n${rule}`;
  if (rows.length === 0 || top.length > MAX_CHUNK * 2) return slices(print(table), MAX_WHOLE);
  const room = Math.max(MAX_CHUNK - top.length, MAX_CHUNK / 2);
  const bounded = rows.flatMap((row) => slices(row, MAX_WHOLE));
  return pack(bounded, (row) => row.length + 1, room).map((run) => [top, ...run].join('\n'));
}

function splitList(list: List): string[] {
  const items = list.children.flatMap((item, at) => {
    const start = (list.start ?? 1) + at;
    const text = print({ ...list, start, children: [item] });
    if (text.length <= (item.data?.isRow ? MAX_WHOLE : MAX_CHUNK)) return [text];
    const [first = '', ...rest] = item.children.flatMap(split);
    const isProse = item.children[0]?.type === 'paragraph';
    return [isProse ? `${list.ordered ? `${start}.` : '-'} ${first}` : first, ...rest];
  });
  const isTight = items.every((item) => /^(-|\d+\.) .*$/.test(item));
  if (!isTight) return items;
  return pack(items, (item) => item.length + 1, MAX_CHUNK).map((run) => run.join('\n'));
}

/** About its length in Markdown: printing each of many small parts would be slow. */
const lengthOf = (node: PhrasingContent) =>
  toString(node).length +
  (node.type === 'text' ? 0 : 4) +
  (node.type === 'link' ? node.url.length : 0);

function sentencesOf({ children }: Paragraph): PhrasingContent[][] {
  const sentences: PhrasingContent[][] = [[]];
  for (const child of children) {
    if (child.type !== 'text' && child.type !== 'break') {
      sentences.at(-1)?.push(child);
      continue;
    }
    const text = child.type === 'text' ? child.value : '\n';
    const parts = text.split(/(?<=[.!?] |[。\n])/).flatMap((it) => slices(it, MAX_CHUNK / 2));
    for (const [at, value] of parts.entries()) {
      sentences.at(-1)?.push({ type: 'text', value });
      if (at < parts.length - 1 || /([.!?] |\n)$/.test(value)) sentences.push([]);
    }
  }
  return sentences.flatMap((sentence) => pack(sentence, lengthOf, MAX_CHUNK));
}

function splitParagraph(paragraph: Paragraph): string[] {
  const sizeOf = (sentence: PhrasingContent[]) =>
    sentence.reduce((sum, it) => sum + lengthOf(it), 0);
  return pack(sentencesOf(paragraph), sizeOf, MAX_CHUNK).flatMap((run) => {
    const text = print({ type: 'paragraph', children: joinTexts(run.flat()) });
    // White space at the edge of a paragraph is printed as a character reference.
    return slices(text.replace(/^&#x(20|A);|&#x(20|A);$/g, ''), MAX_CHUNK * 2);
  });
}

/** A block as Markdown, in pieces that each fit a chunk where that cuts no code and no row. */
export function split(block: RootContent): string[] {
  const text = print(block);
  if (text.length <= MAX_CHUNK) return [text];
  switch (block.type) {
    case 'table':
      return splitTable(block);
    case 'list':
      return splitList(block);
    case 'paragraph':
      return splitParagraph(block);
    case 'blockquote':
      return block.children.flatMap(split);
    case 'code':
      return slices(block.value, MAX_WHOLE).map((value) => print({ ...block, value }));
    default:
      return slices(text, MAX_CHUNK);
  }
}
