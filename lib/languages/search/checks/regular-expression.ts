import { SEARCH_DOCS } from '../docs';
import type { Check } from './support/check';
import { NAME, matchesOf, write } from './support/patterns';

const CLAUSE = new RegExp(
  String.raw`${NAME}:(?<value>[^\s()"[{<>](?:[^\s()"]|\([^\s()]*\))*)`,
  'dg',
);
const FREE_TEXT = /(?<![^\s(])(?<value>\/[^\s/]+\/|\^?[\w-]*\.[*+][\w.*+$-]+|\^\w+)(?![^\s)])/dg;

/** A trailing `.*` is not among them: `gcp.*` is a prefix that ends in a dot. */
const SIGNS =
  /^[~^]|^\.\*|[-_/]\.\*|\.\+|\[\w-\w[^\]]*\]|\\[dws][+*{]|\\d\\d|\(\w[\w-]*\|\w|\.\*\$$|^\/[^/]*(?:[$|+]|\.\*|\^)[^/]*\/$|^[^*]*\w\.\*\w/;

/** The same as a wildcard pattern, where the expression is simple enough to have one. */
function asWildcards(expression: string): string | null {
  const body = expression.replace(/^~/, '').replace(/^\/([^/]*)\/$/, '$1');
  const inner = body.replace(/^\^|\$$/g, '').replace(/\.[*+]/g, '*');
  if (!/^[\w*/][\w*/.-]*$/.test(inner)) return null;
  const isOpenEnded = body.startsWith('^') && !body.endsWith('$') && !inner.endsWith('*');
  return isOpenEnded ? `${inner}*` : inner;
}

export const regularExpression: Check = {
  id: 'regular-expression',
  severity: 'warning',
  summary: 'A value is a regular expression, which a search does not have.',
  docs: SEARCH_DOCS.wildcards,
  bad: 'service:^shop-.*',
  good: 'service:shop-*',
  *find(query) {
    for (const found of [...matchesOf(query, CLAUSE), ...matchesOf(query, FREE_TEXT)]) {
      const { value = '' } = found.groups;
      if (!SIGNS.test(value) || /^[~^]$|^~\//.test(value)) continue;
      const span = { start: found.end - value.length, end: found.end };
      // `a.*b` may be meant as it stands: a dot, then anything.
      if (/^[\w.-]*\w\.\*\w[\w.*-]*$/.test(value)) {
        yield {
          ...span,
          severity: 'hint',
          message: 'The dot in `.*` must be there: `*` alone stands for any characters.',
        };
        continue;
      }
      const pattern = asWildcards(value);
      const message = 'A search has no regular expressions. Its only wildcards are `*` and `?`.';
      yield { ...span, message, fix: pattern ? write(span, pattern) : undefined };
    }
  },
};
