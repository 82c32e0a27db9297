import * as build from '../build';
import { SEARCH_DOCS } from '../docs';
import { isSearchedByWord } from '../event-fields';
import { print } from '../print';
import type { Check } from './support/check';
import { write } from './support/patterns';

/** Stars that stand for themselves: `SELECT * FROM`, a media range, a masked secret. */
const LITERAL_STAR = /(?:^|\s)\*\s|\*\/\*|\*{3}|\(\*\)|\\\*/;

export const wildcardInQuotes: Check = {
  id: 'wildcard-in-quotes',
  severity: 'warning',
  summary: 'A `*` inside double quotes is not a wildcard.',
  docs: SEARCH_DOCS.wildcards,
  bad: 'service:"shop-*"',
  good: 'service:shop-*',
  *find({ clauses }) {
    for (const { field, leaf, attribute } of clauses) {
      if (leaf.kind !== 'phrase' || !leaf.text.includes('*') || LITERAL_STAR.test(leaf.text))
        continue;
      const span = { start: leaf.start, end: leaf.end };
      const effect = isSearchedByWord(field?.name ?? null)
        ? 'is ignored'
        : 'matches only a real asterisk';
      const message = `Inside quotes, \`*\` ${effect}. For a wildcard, drop the quotes and escape any spaces.`;
      // Policies and permissions do hold a lone star, or one after a colon.
      if (field && (!attribute || attribute.sources) && /(?:^|:)\*$/.test(leaf.text)) {
        yield { ...span, message, severity: 'hint' };
        continue;
      }
      const pieces = leaf.text
        .split(/(\*+)/)
        .filter(Boolean)
        .map((piece) => (piece.startsWith('*') ? build.STAR : piece));
      yield { ...span, message, fix: write(span, print(build.pattern(...pieces))) };
    }
  },
};
