import { SEARCH_DOCS } from '../docs';
import type { Check } from './support/check';
import { matchesOf, write } from './support/patterns';

const PLAIN = new Map([
  ...Array.from('‐‑‒–—―−－', (dash) => [dash, '-'] as const),
  ...Object.entries({
    '：': ':',
    '（': '(',
    '）': ')',
    '＠': '@',
    '＊': '*',
    '∗': '*',
    '≥': '>=',
    '≤': '<=',
    '≠': '!=',
    '＞': '>',
    '＜': '<',
  }),
]);
const LOOKALIKE = new RegExp(`[${[...PLAIN.keys()].join('')}]`, 'g');

export const lookalikeCharacter: Check = {
  id: 'lookalike-character',
  severity: 'warning',
  summary: 'A typographic dash or symbol stands in for the plain one.',
  docs: SEARCH_DOCS.escaping,
  bad: '–status:info',
  good: '-status:info',
  *find(query) {
    for (const found of matchesOf(query, LOOKALIKE)) {
      const plain = PLAIN.get(found.text) ?? '';
      // A dash before a space is punctuation, and would exclude nothing.
      const isLoose = plain === '-' && query.text.charAt(found.end).trim() === '';
      const message = `\`${found.text}\` only looks like \`${plain}\`. Datadog takes it for an ordinary character.`;
      yield { ...found, message, fix: isLoose ? undefined : write(found, plain) };
    }
  },
};
