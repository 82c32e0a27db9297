import { SEARCH_DOCS } from '../docs';
import type { Check } from './support/check';
import { NAME, matchesOf, write } from './support/patterns';

const NUMBER = String.raw`\d+(?:\.\d+)?[a-z]{0,3}`;
const ENDS = String.raw`(?<low>${NUMBER})(?<between>\.{2,3}|-|\s+to\s+)(?<high>${NUMBER})`;
const RANGES = [
  new RegExp(String.raw`${NAME}:\(${ENDS}\)`, 'dgi'),
  new RegExp(String.raw`${NAME}:${ENDS}(?![^\s)])`, 'dgi'),
];

export const foreignRange: Check = {
  id: 'foreign-range',
  severity: 'warning',
  summary: 'A range is written with a dash, dots or round brackets, or with no brackets.',
  docs: SEARCH_DOCS.numbers,
  bad: '@http.status_code:400-499',
  good: '@http.status_code:[400 TO 499]',
  *find(query) {
    for (const found of RANGES.flatMap((range) => [...matchesOf(query, range)])) {
      const { name = '', low = '', between, high = '' } = found.groups;
      // Identifiers and dates have dashes too.
      const isNumeric =
        query.scope.attribute(name)?.type === 'number' || /status_?code$/i.test(name);
      if (between === '-' && !isNumeric) continue;
      const span = { start: found.start + name.length + 1, end: found.end };
      const range = `[${low} TO ${high}]`;
      yield {
        ...span,
        message: `Datadog does not read this as a range, which is written \`${range}\`.`,
        fix: write(span, range),
      };
    }
  },
};
