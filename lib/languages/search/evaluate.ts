import type { Catalog } from '@/lib/catalog/catalog';
import type { Unit } from '@/lib/catalog/units';
import { blockContains } from './addresses';
import {
  isAnything,
  literalOf,
  type Comparator,
  type Leaf,
  type Piece,
  type SearchNode,
} from './ast';
import {
  fieldValues,
  isScalar,
  isSearchedByWord,
  type LogEvent,
  type Scalar,
} from './event-fields';
import { numberOf, parseQuantity } from './numbers';
import { matchesValue, matchesWords } from './wildcards';

export interface EvaluateOptions {
  /** Gives the unit that a suffix such as `100ms` converts to. */
  catalog?: Catalog;
  /** The field that encloses the node, when it is part of a field's value. */
  field?: string | null;
}

/** Given the sign of `value - bound`. */
export const SATISFIES: Record<Comparator, (order: number) => boolean> = {
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
};

function compares(value: Scalar, comparator: Comparator, bound: string, unit?: Unit): boolean {
  if (bound === '*') return true;
  const limit = numberOf(bound, unit);
  if (limit === null) {
    return (
      typeof value === 'string' && SATISFIES[comparator](value < bound ? -1 : Number(value > bound))
    );
  }
  const quantity = parseQuantity(String(value));
  return quantity?.unit === null && SATISFIES[comparator](quantity.amount - limit);
}

function matchesText(pieces: readonly Piece[], value: Scalar, field: string | null): boolean {
  if (isSearchedByWord(field)) return matchesWords(pieces, String(value));
  if (field !== 'status') return matchesValue(pieces, String(value));
  // Intake normalises a log's level, so its case carries no meaning.
  const lowered = pieces.map((piece) => (typeof piece === 'string' ? piece.toLowerCase() : piece));
  return matchesValue(lowered, String(value).toLowerCase());
}

function matchesScalar(leaf: Leaf, value: Scalar, field: string | null, unit?: Unit): boolean {
  switch (leaf.kind) {
    case 'term':
    case 'phrase': {
      const literal = literalOf(leaf);
      if (typeof value === 'number' && literal && numberOf(literal, unit) === value) return true;
      return matchesText(leaf.kind === 'term' ? leaf.pieces : [leaf.text], value, field);
    }
    case 'comparison':
      return compares(value, leaf.comparator, leaf.bound.text, unit);
    case 'range':
      return (
        compares(value, leaf.includesLow ? '>=' : '>', leaf.low.text, unit) &&
        compares(value, leaf.includesHigh ? '<=' : '<', leaf.high.text, unit)
      );
    case 'cidr':
      return leaf.blocks.some((block) => blockContains(block.text, String(value)));
    default:
      return false;
  }
}

/** Whether a query selects an event. A template variable counts as unset, and so selects all. */
export function evaluate(
  node: SearchNode,
  event: LogEvent,
  options: EvaluateOptions = {},
): boolean {
  switch (node.kind) {
    case 'and':
      return node.children.every((child) => evaluate(child, event, options));
    case 'or':
      return node.children.some((child) => evaluate(child, event, options));
    case 'not':
      return node.child.kind === 'variable' || !evaluate(node.child, event, options);
    case 'group':
      return evaluate(node.child, event, options);
    case 'field':
      return evaluate(node.value, event, { ...options, field: node.field.name });
    case 'variable':
      return true;
    case 'empty':
      return !options.field;
    default: {
      const field = node.kind === 'cidr' ? node.field.name : (options.field ?? null);
      const values = fieldValues(event, field);
      if (isAnything(node)) return field === null || values.length > 0;
      const unit = field === null ? undefined : options.catalog?.attribute(field)?.unit;
      return values.some((value) => isScalar(value) && matchesScalar(node, value, field, unit));
    }
  }
}
