import { childrenOf, type FieldName, type Leaf, type SearchNode } from './ast';

/** A leaf with what its ancestors say about it. */
export interface Clause {
  leaf: Leaf;
  /** Null for free text. */
  field: FieldName | null;
  /** It stands under an odd number of negations. */
  negated: boolean;
}

/** Every leaf of a tree, in text order. */
export function clausesOf(
  node: SearchNode,
  field: FieldName | null = null,
  negated = false,
): Clause[] {
  switch (node.kind) {
    case 'field':
      return clausesOf(node.value, node.field, negated);
    case 'not':
      return clausesOf(node.child, field, !negated);
    case 'and':
    case 'or':
    case 'group':
      return childrenOf(node).flatMap((child) => clausesOf(child, field, negated));
    case 'cidr':
      return [{ leaf: node, field: node.field, negated }];
    default:
      return [{ leaf: node, field, negated }];
  }
}
