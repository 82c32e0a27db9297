import type { Fix } from '../../types';
import type { SearchNode, Junction } from '../ast';
import { SEARCH_DOCS } from '../docs';
import type { Check } from './support/check';

/** Free text counts as one field. */
function fieldOf(node?: SearchNode): string | undefined {
  if (node?.kind === 'field') return node.field.name;
  return node?.kind === 'term' || node?.kind === 'phrase' ? '' : undefined;
}

/** Where the ORs join values of one field, and nothing else tests it, those belong together. */
function bracketsFor({ children }: Junction): Fix | undefined {
  const sides = children.map((child) => (child.kind === 'and' ? child.children : [child]));
  const [before = [], after = []] = [sides[0], sides.at(-1)];
  const joined = [...before.slice(-1), ...sides.slice(1, -1).flat(), ...after.slice(0, 1)];
  const [first, last] = [joined[0], joined.at(-1)];
  const name = fieldOf(first);
  if (!first || !last || name === undefined || joined.length !== sides.length) return undefined;

  const leading = new Set(before.slice(0, -1).map(fieldOf));
  const trailing = after.slice(1).map(fieldOf);
  const isRepeated =
    leading.has(name) ||
    trailing.some((other) => other === name || (other !== undefined && leading.has(other)));
  if (isRepeated || joined.some((node) => fieldOf(node) !== name)) return undefined;
  const edits = [
    { start: first.start, end: first.start, text: '(' },
    { start: last.end, end: last.end, text: ')' },
  ];
  return { title: 'Bracket the alternatives', edits };
}

export const mixedOperators: Check = {
  id: 'mixed-operators',
  severity: 'warning',
  summary: '`OR` meets `AND`, or a space, with no brackets to say which binds first.',
  docs: SEARCH_DOCS.overview,
  bad: 'env:prod status:error OR status:warn',
  good: 'env:prod (status:error OR status:warn)',
  *find({ text, nodes }) {
    for (const { node } of nodes) {
      if (node.kind !== 'or' || !node.children.some(({ kind }) => kind === 'and')) continue;
      const [first, second] = node.children;
      if (!first || !second) continue;
      const start = first.end + Math.max(0, text.slice(first.end, second.start).search(/\S/));
      const message =
        '`AND`, which a space stands for, binds tighter than `OR`, so the conditions on one side of this `OR` do not apply to the other. Add brackets.';
      yield { start, end: start + 2, message, fix: bracketsFor(node), covers: node };
    }
  },
};
