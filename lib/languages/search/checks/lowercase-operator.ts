import type { SearchNode } from '../ast';
import { SEARCH_DOCS } from '../docs';
import type { Check } from './support/check';
import { write } from './support/patterns';

export const lowercaseOperator: Check = {
  id: 'lowercase-operator',
  severity: 'warning',
  summary: '`and`, `or` and `not` are operators only in capitals.',
  docs: SEARCH_DOCS.overview,
  bad: 'timeout or deadlock',
  good: 'timeout OR deadlock',
  *find({ text, nodes }) {
    const wordOf = (node?: SearchNode) =>
      node?.kind === 'term' ? text.slice(node.start, node.end) : '';
    for (const { node, field } of nodes) {
      if (node.kind !== 'and') continue;
      for (const [index, child] of node.children.entries()) {
        const word = wordOf(child);
        if (!/^(?:and|or|not)$/i.test(word)) continue;
        const [previous, next] = [node.children[index - 1], node.children[index + 1]];
        const operator = word.toUpperCase();
        const span = { start: child.start, end: child.end };
        const message = `\`${word}\` is searched for as a word. Only \`${operator}\`, in capitals, is the operator.`;

        // "user not found" is a message, and finds what its author wants.
        const isProse =
          operator === 'NOT' &&
          !field &&
          next?.kind === 'term' &&
          !/^(?:and|or)$/i.test(wordOf(previous));
        const hasOperands = next && (operator === 'NOT' || previous);
        if (isProse) yield { ...span, message, severity: 'hint' };
        else yield { ...span, message, fix: hasOperands ? write(span, operator) : undefined };
      }
    }
  },
};
