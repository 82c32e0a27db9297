import type { Attribute } from '@/lib/catalog/types';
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

const SLASHED = new RegExp(String.raw`${NAME}:(?<value>/[^\s/:"()][^/:"()]*/i?)(?![^\s)])`, 'dg');
const PATH_NAME = /path|ur[il]|file|dir|route|resource|refer|key|prefix|endpoint|group/i;

/** In any other attribute, `/api/` may be a path. */
function holdsNoPaths(attribute?: Attribute): boolean {
  if (!attribute || PATH_NAME.test(attribute.name)) return false;
  return !attribute.shapes?.some((shape) => shape === 'path' || shape === 'url');
}

/** The same as a wildcard pattern, where the expression is simple enough to have one. */
function asWildcards(expression: string): string | null {
  const body = expression.replace(/^~/, '').replace(/^\/([^/]*)\/$/, '$1');
  const inner = body.replace(/^\^|\$$/g, '').replace(/\.[*+]/g, '*');
  // A wildcard cannot ignore case, and `~200` may mean "about" or "not".
  if (!/^[\w*/][\w*/. -]*$/.test(inner) || /^\/[^/]*\/i$|^~\d+$/.test(expression)) return null;
  // What is marked as an expression matches anywhere, unless it is anchored.
  const isMarked = body !== expression;
  const before = isMarked && !body.startsWith('^') ? '*' : '';
  const after = (isMarked || body.startsWith('^')) && !body.endsWith('$') ? '*' : '';
  return (before + inner + after).replace(/\*+/g, '*').replaceAll(' ', '\\ ');
}

export const regularExpression: Check = {
  id: 'regular-expression',
  severity: 'warning',
  summary: 'A value is a regular expression, which a search does not have.',
  docs: SEARCH_DOCS.wildcards,
  bad: 'service:^shop-.*',
  good: 'service:shop-*',
  *find(query) {
    const slashed = [...matchesOf(query, SLASHED)].filter(({ groups }) =>
      holdsNoPaths(query.scope.attribute(groups.name)),
    );
    const signed = [...matchesOf(query, CLAUSE), ...matchesOf(query, FREE_TEXT)].filter(
      ({ groups: { value = '' } }) => SIGNS.test(value) && !/^[~^]$|^~\//.test(value),
    );
    for (const found of [...slashed, ...signed]) {
      const { value = '' } = found.groups;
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
