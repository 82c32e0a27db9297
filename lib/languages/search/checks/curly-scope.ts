import { replacing } from '../../fixes';
import { SEARCH_DOCS } from '../docs';
import type { Check } from './support/check';
import { matchesOf, unwrapped } from './support/patterns';

const SCOPE = /(?<![^\s(])\{(?<inside>\s*[-!]?@?[a-z][\w.]*(?::|!?=)[^{}]*)\}/dgi;

export const curlyScope: Check = {
  id: 'curly-scope',
  severity: 'warning',
  summary: 'Filters stand in curly brackets, as in a metric query.',
  docs: SEARCH_DOCS.overview,
  bad: '{env:prod}',
  good: 'env:prod',
  *find(query) {
    const clauseStarts = new Set(query.clauses.map(({ field, leaf }) => (field ?? leaf).start));
    for (const found of matchesOf(query, SCOPE)) {
      if (!clauseStarts.has(found.start)) continue;
      const message =
        'A search has no curly brackets around its filters, so these are searched for as text.';
      yield {
        ...found,
        message,
        fix: replacing(
          'Remove the brackets',
          found,
          unwrapped(found.groups.inside ?? '', found, query.text),
        ),
      };
    }
  },
};
