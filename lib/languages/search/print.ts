import type { Bound, Piece, SearchNode } from './ast';

const SPECIAL = /[\s!&|<>=(){}[\]"*?:\\#$']|^[-@]/g;
const SPECIAL_IN_NAME = /[\s!&|<>=(){}[\]":\\]|^-/g;
const OPERATOR = /^(AND|OR|NOT)$/;

function quote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

function printPieces(pieces: readonly Piece[]): string {
  const text = pieces
    .map((piece, index) => {
      if (typeof piece !== 'string') return piece.wildcard;
      const escaped = piece.replace(SPECIAL, '\\$&');
      // After a wildcard, a leading `-` or `@` is no longer an operator.
      return index === 0 ? escaped : escaped.replace(/^\\([-@])/, '$1');
    })
    .join('');
  return OPERATOR.test(text) ? `\\${text}` : text;
}

function printBound({ text }: Bound): string {
  return /^[\w.+*$-]+$/.test(text) ? text : quote(text);
}

function bracketed(node: SearchNode, kinds: readonly SearchNode['kind'][]): string {
  return kinds.includes(node.kind) ? `(${print(node)})` : print(node);
}

/** Writes a tree as a query, with brackets wherever AND and OR meet. */
export function print(node: SearchNode): string {
  switch (node.kind) {
    case 'and':
      return node.children.map((child) => bracketed(child, ['or'])).join(' ');
    case 'or':
      return node.children.map((child) => bracketed(child, ['and'])).join(' OR ');
    case 'not':
      return `-${bracketed(node.child, ['and', 'or', 'not'])}`;
    case 'group':
      return `(${print(node.child)})`;
    case 'field': {
      const name = node.field.name.replace(SPECIAL_IN_NAME, '\\$&');
      return `${name}:${bracketed(node.value, ['and', 'or', 'not', 'field', 'cidr'])}`;
    }
    case 'term':
      return printPieces(node.pieces);
    case 'phrase':
      return quote(node.text);
    case 'comparison':
      return `${node.comparator}${printBound(node.bound)}`;
    case 'range': {
      const [open, close] = [node.includesLow ? '[' : '{', node.includesHigh ? ']' : '}'];
      return `${open}${printBound(node.low)} TO ${printBound(node.high)}${close}`;
    }
    case 'cidr':
      return `CIDR(${[node.field.name, ...node.blocks.map((block) => block.text)].join(',')})`;
    case 'variable':
      return node.text;
    case 'empty':
      return '';
  }
}
