import type { List, RootContent, Table } from 'mdast';
import { toString } from 'mdast-util-to-string';

/** A header and its rows, as plain text. */
export type Grid = string[][];

const LISTED = /^(@?[\w.-]+)(?: \(([^:]{1,40})\))?(?::| [-–—]) (.+)$/;

const textOf = (node: RootContent) => toString(node).replace(/\s+/g, ' ').trim();

function fromTable(table: Table): Grid {
  const rows = table.children.map((row) => row.children.map(textOf));
  // Many editors write the header as an ordinary row, and some put a caption across the top.
  const header = rows.findIndex((row) => row.filter(Boolean).length > 1);
  return rows.slice(Math.max(header, 0));
}

/** A table with code blocks in its cells, whose rows were turned into items with labelled parts. */
function fromRecords({ children: items }: List): Grid {
  const records = items.map(({ children: parts }) => {
    const cells = parts.flatMap((part, at) => {
      const isLabel = part.type === 'paragraph' && part.children[0]?.type === 'strong';
      const value = parts[at + 1];
      return isLabel && value ? [[textOf(part), textOf(value)] as const] : [];
    });
    return new Map(cells);
  });
  const header = [...new Set(records.flatMap((record) => [...record.keys()]))].slice(0, 50);
  return [header, ...records.map((record) => header.map((name) => record.get(name) ?? ''))];
}

/** Items such as "`@cart.age` (seconds): How old it is". */
function fromItems({ children: items }: List): Grid {
  const rows = items.flatMap((item) => {
    const [, name, type = '', description = ''] = LISTED.exec(textOf(item)) ?? [];
    return name ? [[name, type, description]] : [];
  });
  return [['Name', 'Type', 'Description'], ...rows];
}

/** A block as a table, if it is one or, `withLists`, stands for one. */
export function gridOf(block: RootContent, withLists: boolean): Grid | undefined {
  if (block.type === 'table') return fromTable(block);
  if (block.type !== 'list') return undefined;
  if (block.children[0]?.data?.isRow) return fromRecords(block);
  return withLists ? fromItems(block) : undefined;
}
