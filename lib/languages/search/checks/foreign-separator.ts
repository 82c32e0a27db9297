import { replacing } from '../../fixes';
import { SEARCH_DOCS } from '../docs';
import type { Check } from './support/check';
import { matchesOf } from './support/patterns';

const NEXT_CLAUSE = String.raw`[-!]?@?[a-z][\w.]{0,80}:(?![\s/:])`;
const SEPARATOR = new RegExp(
  String.raw`(?<![,;&|])(?:[,;&|](?=\s*${NEXT_CLAUSE})|[,;](?=\s*$)|(?<=\s)[&|](?=\s+[^\s)&|]))`,
  'gi',
);

export const foreignSeparator: Check = {
  id: 'foreign-separator',
  severity: 'warning',
  summary: 'Clauses are joined by a comma, a semicolon, or a single `&` or `|`.',
  docs: SEARCH_DOCS.overview,
  bad: 'service:shop, env:prod',
  good: 'service:shop env:prod',
  *find(query) {
    if (query.names.size === 0 && !/[&|]/.test(query.bare)) return;
    for (const found of matchesOf(query, SEPARATOR)) {
      const before = /\s/.test(query.text.charAt(found.start - 1)) ? '' : ' ';
      const after = query.text.charAt(found.end).trim() === '' ? '' : ' ';
      const operator = { '|': 'OR', '&': 'AND' }[found.text];
      const message = `\`${found.text}\` does not join conditions, and is searched for as text. Use ${operator ? `\`${operator}\`` : 'a space'}.`;
      const fix = operator
        ? replacing(`Write ${operator}`, found, before + operator + after)
        : replacing(`Remove the ${found.text}`, found, after);
      const rest = /^\S*/.exec(query.bare.slice(found.end, found.end + 200))?.[0] ?? '';
      yield {
        ...found,
        message,
        fix: found.start > 0 ? fix : undefined,
        covers: { start: found.start, end: found.end + rest.length },
      };
    }
  },
};
