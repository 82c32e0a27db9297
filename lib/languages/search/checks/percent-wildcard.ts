import { SEARCH_DOCS } from '../docs';
import type { Check } from './support/check';
import { write } from './support/patterns';

/** Not `%20`, `95%` or `%TEMP%`. */
const PERCENT_PATTERN = /^(?!%[A-Z_]+%$)(?:%(?![\dA-F]{2}|\d)[^%*]+%?|[^%*]*[^\d%*]%)$/;

export const percentWildcard: Check = {
  id: 'percent-wildcard',
  severity: 'warning',
  summary: '`%` is used as a wildcard, as in SQL.',
  docs: SEARCH_DOCS.wildcards,
  bad: 'service:%shop%',
  good: 'service:*shop*',
  *find({ clauses }) {
    for (const { leaf, written } of clauses) {
      if (leaf.kind !== 'term' || !PERCENT_PATTERN.test(written)) continue;
      const message = '`%` is an ordinary character here. The wildcard is `*`.';
      yield {
        start: leaf.start,
        end: leaf.end,
        message,
        fix: write(leaf, written.replaceAll('%', '*')),
      };
    }
  },
};
