import type { Bound, Comparator, Junction, Piece, SearchNode } from './ast';
import { formatNumber } from './numbers';

/** Built nodes come from no text; print and parse them to get positions. */
const NOWHERE = { start: 0, end: 0 };

export const STAR: Piece = { wildcard: '*' };

const PLAIN_WORD = /^[\p{L}\p{N}_/.][\p{L}\p{N}_/.@-]*$/u;
const OPERATOR_WORD = /^(and|or|not|to)$/i;

/** Matches this text and nothing else, whatever characters it holds. */
export function literal(text: string): SearchNode {
  return PLAIN_WORD.test(text) && !OPERATOR_WORD.test(text) ? pattern(text) : phrase(text);
}

export function phrase(text: string): SearchNode {
  return { kind: 'phrase', text, ...NOWHERE };
}

export function pattern(...pieces: Piece[]): SearchNode {
  return { kind: 'term', pieces, ...NOWHERE };
}

function bound(value: number | string): Bound {
  return { text: typeof value === 'number' ? formatNumber(value) : value, ...NOWHERE };
}

export function comparison(comparator: Comparator, value: number): SearchNode {
  return { kind: 'comparison', comparator, bound: bound(value), ...NOWHERE };
}

export function range(low: number, high: number): SearchNode {
  const ends = { includesLow: true, includesHigh: true };
  return { kind: 'range', low: bound(low), high: bound(high), ...ends, ...NOWHERE };
}

export function field(name: string, value: SearchNode): SearchNode {
  return { kind: 'field', field: { name, ...NOWHERE }, value, ...NOWHERE };
}

export function cidr(name: string, blocks: readonly string[]): SearchNode {
  return { kind: 'cidr', field: { name, ...NOWHERE }, blocks: blocks.map(bound), ...NOWHERE };
}

export function not(child: SearchNode): SearchNode {
  return child.kind === 'not' ? child.child : { kind: 'not', child, ...NOWHERE };
}

function junction(kind: Junction['kind'], nodes: readonly SearchNode[]): SearchNode {
  const children = nodes.flatMap((node) => (node.kind === kind ? node.children : [node]));
  if (children.length > 1) return { kind, children, ...NOWHERE };
  return children[0] ?? { kind: 'empty', ...NOWHERE };
}

export const allOf = (nodes: readonly SearchNode[]): SearchNode => junction('and', nodes);
export const anyOf = (nodes: readonly SearchNode[]): SearchNode => junction('or', nodes);
