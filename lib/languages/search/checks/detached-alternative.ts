import { isAnything } from '../ast';
import { SEARCH_DOCS } from '../docs';
import { isSearchedByWord } from '../event-fields';
import type { Check, WrittenClause } from './support/check';
import { freeTextAfter } from './support/neighbours';
import { write } from './support/patterns';

/** `status:error OR timeout` may well mean what it says. */
function couldBeValue({ leaf, written }: WrittenClause, first: WrittenClause): boolean {
  const { attribute } = first;
  if (attribute?.closed) {
    const word = written.toLowerCase();
    return (
      attribute.values?.some(({ value, label }) => [value.toLowerCase(), label].includes(word)) ??
      false
    );
  }
  if (attribute?.type === 'number') return /^\d/.test(written);
  return leaf.kind === 'term' || first.leaf.kind === 'phrase';
}

export const detachedAlternative: Check = {
  id: 'detached-alternative',
  severity: 'warning',
  summary: 'A value after `OR` has lost its name, and is searched for in the message.',
  docs: SEARCH_DOCS.tags,
  bad: 'service:shop OR cart',
  good: 'service:(shop OR cart)',
  *find(query) {
    for (const [index, first] of query.clauses.entries()) {
      // Numbers side by side, as in `@http.status_code:500 502`, are alternatives too.
      const isListable = first.attribute?.type === 'number' && /^\d+$/.test(first.written);
      const others = freeTextAfter(
        query,
        index,
        isListable ? /^\s+(?:(?:OR|\|\|)\s+)?$/ : /^\s+(?:OR|\|\|)\s+$/,
      );
      const last = others.at(-1);
      if (!last || !first.field || isSearchedByWord(first.field.name) || isAnything(first.leaf))
        continue;
      if (!others.every((other) => couldBeValue(other, first))) continue;
      const span = { start: first.leaf.start, end: last.leaf.end };
      const message = `\`${first.field.name}:\` reaches only to \`${first.written}\`, so \`${last.written}\` is looked for in the message.`;
      yield {
        ...span,
        message,
        fix: write(span, `(${[first, ...others].map(({ written }) => written).join(' OR ')})`),
      };
    }
  },
};
