import type { Span } from '../types';

export type Wildcard = '*' | '**' | '?';

/** A run of literal text, with its escapes removed, or a wildcard. */
export type Piece = string | { wildcard: Wildcard };

/** A word without quotes: `timeout`, `web-*`. */
export interface Term extends Span {
  kind: 'term';
  pieces: Piece[];
}

/** Text between double quotes, in which nothing is a wildcard. */
export interface Phrase extends Span {
  kind: 'phrase';
  text: string;
}

export type Comparator = '>' | '>=' | '<' | '<=';

/** One side of a comparison or range, as written: `500`, `100ms`, or `*` for no limit. */
export interface Bound extends Span {
  text: string;
}

export interface Comparison extends Span {
  kind: 'comparison';
  comparator: Comparator;
  bound: Bound;
}

export interface Range extends Span {
  kind: 'range';
  low: Bound;
  high: Bound;
  includesLow: boolean;
  includesHigh: boolean;
}

/** Filled in before the search runs: `$env`, `$env.value`, `{{host.name}}`, `${var.env}`. */
export interface Variable extends Span {
  kind: 'variable';
  text: string;
}

/** With its prefix and without escapes: `@http.method`, `env`, `#calculated`, or `*` for all. */
export interface FieldName extends Span {
  name: string;
}

/** `name:value`. Every leaf inside `value` applies to the field; a leaf outside one is free text. */
export interface Field extends Span {
  kind: 'field';
  field: FieldName;
  value: SearchNode;
}

export interface Cidr extends Span {
  kind: 'cidr';
  field: FieldName;
  blocks: Bound[];
}

export interface Not extends Span {
  kind: 'not';
  child: SearchNode;
}

export interface Junction extends Span {
  kind: 'and' | 'or';
  children: SearchNode[];
}

/** Parentheses that the author wrote. */
export interface Group extends Span {
  kind: 'group';
  child: SearchNode;
}

/** Stands where something is missing, and for the empty query. */
export interface Empty extends Span {
  kind: 'empty';
}

export type Leaf = Term | Phrase | Comparison | Range | Variable | Cidr | Empty;
export type SearchNode = Leaf | Field | Not | Junction | Group;

export function childrenOf(node: SearchNode): readonly SearchNode[] {
  switch (node.kind) {
    case 'and':
    case 'or':
      return node.children;
    case 'not':
    case 'group':
      return [node.child];
    case 'field':
      return [node.value];
    default:
      return [];
  }
}

/** The node and everything below it, in text order. */
export function descendants(node: SearchNode): SearchNode[] {
  return [node, ...childrenOf(node).flatMap(descendants)];
}

export function ungroup(node: SearchNode): SearchNode {
  return node.kind === 'group' ? ungroup(node.child) : node;
}

/** The conditions that must all hold for the node to match. */
export function conjuncts(node: SearchNode): SearchNode[] {
  const inner = ungroup(node);
  if (inner.kind === 'empty') return [];
  return inner.kind === 'and' ? inner.children.flatMap(conjuncts) : [inner];
}

/** The exact text that a node asks for, or null when it is a pattern or anything else. */
export function literalOf(node: SearchNode): string | null {
  if (node.kind === 'phrase') return node.text;
  if (node.kind !== 'term') return null;
  const texts = node.pieces.filter((piece) => typeof piece === 'string');
  return texts.length === node.pieces.length ? texts.join('') : null;
}

/** A lone `*`: everything as free text, and "is present" after a field. */
export function isAnything(node: SearchNode): boolean {
  return (
    node.kind === 'term' &&
    node.pieces.every((piece) => typeof piece !== 'string' && piece.wildcard !== '?')
  );
}

/** The exact texts that a leaf compares with: its literal, or its bounds other than `*`. */
export function textsOf(leaf: Leaf): Bound[] {
  if (leaf.kind === 'comparison') return [leaf.bound];
  if (leaf.kind === 'range') return [leaf.low, leaf.high].filter(({ text }) => text !== '*');
  const text = literalOf(leaf);
  return text === null ? [] : [{ text, start: leaf.start, end: leaf.end }];
}
