import type { Highlight, HighlightKind, Span } from '../../types';
import { descendants, type FieldName, type SearchNode } from '../ast';
import { parseQuantity } from '../numbers';
import { parse } from '../parse';

type Paint = (span: Span, kind: HighlightKind) => void;

const kindOfName = ({ name }: FieldName) => (/^[@#]/.test(name) ? 'attribute' : 'tag');
const kindOfValue = (text: string) => (parseQuantity(text) ? 'number' : 'value');

function paintNode(node: SearchNode, text: string, paint: Paint): void {
  const { start, end } = node;
  const written = () => text.slice(start, end);
  switch (node.kind) {
    case 'field':
      paint(node.field, kindOfName(node.field));
      paint({ start: node.field.end, end: node.field.end + 1 }, 'punctuation');
      return;
    case 'group':
      paint({ start, end: start + 1 }, 'punctuation');
      if (text[end - 1] === ')') paint({ start: end - 1, end }, 'punctuation');
      return;
    case 'phrase':
      paint(node, 'string');
      return;
    case 'variable':
      paint(node, 'variable');
      return;
    case 'term':
      paint(node, kindOfValue(written()));
      for (const { 0: found, index } of written().matchAll(/\\[^]|[*?]/g)) {
        if (found.length === 1) paint({ start: start + index, end: start + index + 1 }, 'wildcard');
      }
      return;
    case 'comparison':
      paint({ start, end: start + node.comparator.length }, 'operator');
      paint(node.bound, kindOfValue(node.bound.text));
      return;
    case 'range':
      paint(node, 'punctuation');
      paint({ start: node.low.end, end: node.high.start }, 'operator');
      for (const bound of [node.low, node.high]) paint(bound, kindOfValue(bound.text));
      return;
    case 'cidr':
      paint(node, 'punctuation');
      if (node.field.name) paint(node.field, kindOfName(node.field));
      paint({ start, end: start + 'CIDR'.length }, 'function');
      for (const block of node.blocks) paint(block, 'number');
      return;
    default:
      return;
  }
}

/** Paints a kind on each character, inner nodes over outer ones, so that runs cannot overlap. */
export function highlight(text: string): Highlight[] {
  const { tree, operators } = parse(text);
  const kinds = new Array<HighlightKind | undefined>(
    Math.max(tree.end, operators.at(-1)?.end ?? 0),
  );
  const paint: Paint = ({ start, end }, kind) => kinds.fill(kind, start, end);
  for (const node of descendants(tree)) paintNode(node, text, paint);
  for (const operator of operators) paint(operator, 'operator');

  const runs: Highlight[] = [];
  kinds.forEach((kind, index) => {
    if (!kind || (kind !== 'string' && /\s/.test(text.charAt(index)))) return;
    const last = runs.at(-1);
    if (last?.kind === kind && last.end === index) last.end++;
    else runs.push({ kind, start: index, end: index + 1 });
  });
  return runs;
}
