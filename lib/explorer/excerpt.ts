import type { Root, RootContent } from 'mdast';
import type { Matcher } from './matches';

const BLOCKS = 2;
const ROWS = 3;
const CODE_LINES = 5;

function textOf(node: RootContent): string {
  if ('children' in node) return node.children.map(textOf).join(' ');
  return 'value' in node ? node.value : '';
}

/** The `count` items that match best, in their own order. Ties go to the earlier. */
function best<Item>(items: Item[], count: number, score: (item: Item) => number): Item[] {
  const ranked = items.map((item) => ({ item, score: score(item) }));
  const kept = ranked.toSorted((a, b) => b.score - a.score).slice(0, count);
  return ranked.filter((entry) => kept.includes(entry)).map(({ item }) => item);
}

function shortenCode(code: string, matcher: Matcher): string {
  const lines = code.split('\n');
  const scores = lines.map((line) => matcher.score(line));
  const around = scores.indexOf(scores.reduce((a, b) => Math.max(a, b))) - 1;
  const start = Math.max(0, Math.min(around, lines.length - CODE_LINES));
  const end = start + CODE_LINES;
  const cutBefore = start > 0 ? ['…'] : [];
  const cutAfter = end < lines.length ? ['…'] : [];
  return [...cutBefore, ...lines.slice(start, end), ...cutAfter].join('\n');
}

/** Cuts a chunk down to the blocks, table rows, list items and lines of code that match best. */
export function excerpt(root: Root, matcher: Matcher): Root {
  const score = (node: RootContent) => matcher.score(textOf(node));

  function shorten(block: RootContent): RootContent {
    switch (block.type) {
      case 'table': {
        const { children: rows } = block;
        return { ...block, children: [...rows.slice(0, 1), ...best(rows.slice(1), ROWS, score)] };
      }
      case 'list':
        // Numbers would be wrong once steps are left out.
        return block.children.length > ROWS
          ? { ...block, ordered: false, start: null, children: best(block.children, ROWS, score) }
          : block;
      case 'code':
        return { ...block, value: shortenCode(block.value, matcher) };
      default:
        return block;
    }
  }

  const definitions = root.children.filter(({ type }) => type === 'definition');
  const blocks = root.children.filter(({ type }) => type !== 'definition');
  return { ...root, children: [...best(blocks, BLOCKS, score).map(shorten), ...definitions] };
}
