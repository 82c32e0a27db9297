/** A tree as one line, without positions or brackets: `and(env:prod, not("a b"))`. */
export function shape(node) {
  const flat = (child) => {
    if (child.kind === 'group') return flat(child.child);
    return child.kind === node.kind ? child.children.flatMap(flat) : [child];
  };
  switch (node.kind) {
    case 'and':
    case 'or':
      return `${node.kind}(${node.children.flatMap(flat).map(shape).join(', ')})`;
    case 'not':
      return `not(${shape(node.child)})`;
    case 'group':
      return shape(node.child);
    case 'field':
      return `${node.field.name}:${shape(node.value)}`;
    case 'term':
      return node.pieces.map((piece) => (piece.wildcard ? `‹${piece.wildcard}›` : piece)).join('');
    case 'phrase':
      return `"${node.text}"`;
    case 'comparison':
      return `compare(${node.comparator} ${node.bound.text})`;
    case 'range':
      return `range${node.includesLow ? '[' : '{'}${node.low.text}, ${node.high.text}${node.includesHigh ? ']' : '}'}`;
    case 'cidr':
      return `cidr(${node.field.name}; ${node.blocks.map((block) => block.text).join(' ')})`;
    case 'variable':
      return `variable(${node.text})`;
    case 'empty':
      return '∅';
  }
}
