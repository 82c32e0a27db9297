import * as build from '../build';
import { SEARCH_DOCS } from '../docs';
import { print } from '../print';
import type { Check } from './support/check';
import {
  NAME,
  VALUE,
  isKnownName,
  matchesOf,
  unquoted,
  valueFrom,
  write,
} from './support/patterns';

const NOT = String.raw`(?<not>not\s+)?`;

interface Keyword {
  pattern: RegExp;
  /** The value that says the same. */
  value: (groups: Partial<Record<string, string>>) => string;
  /** It asks for what the value does not match. */
  inverts?: boolean;
}

const after = (source: string) => new RegExp(NAME + source, 'dgi');

function likePattern(text: string): string {
  const pieces = text.split(/([%*])/).filter(Boolean);
  return (
    print(build.pattern(...pieces.map((piece) => (/^[%*]$/.test(piece) ? build.STAR : piece)))) ||
    '""'
  );
}

function anyOf(list: string): string {
  const items = list.match(/"[^"]*"|'[^']*'|[^\s,]+/g) ?? [];
  return `(${items
    .filter((item) => item !== 'OR')
    .map(valueFrom)
    .join(' OR ')})`;
}

const KEYWORDS: readonly Keyword[] = [
  {
    pattern: after(String.raw`(?::\s*|\s+)${NOT}in\s*[([](?<list>\s*[^\s,()[\]][^()[\]]*)[)\]]`),
    value: ({ list = '' }) => anyOf(list),
  },
  {
    pattern: after(String.raw`:?\s+${NOT}i?like\s+(?<value>${VALUE})`),
    value: ({ value = '' }) => likePattern(unquoted(value)),
  },
  {
    pattern: after(
      String.raw`:?\s+${NOT}(?:(?<starts>starts\s?with)|(?<ends>ends\s?with)|contains)\s+(?<value>${VALUE})`,
    ),
    value: ({ value = '', starts, ends }) =>
      likePattern(`${starts ? '' : '*'}${unquoted(value)}${ends ? '' : '*'}`),
  },
  {
    pattern: after(String.raw`(?::\s*|\s+)${NOT}between\s+(?<low>[\w.]+)\s+and\s+(?<high>[\w.]+)`),
    value: ({ low = '', high = '' }) => `[${low} TO ${high}]`,
  },
  { pattern: after(String.raw`\s+is\s+${NOT}null\b`), value: () => '*', inverts: true },
  { pattern: after(String.raw`\s+${NOT}exists\b`), value: () => '*' },
  { pattern: /(?<![^\s(-])_exists_:(?<name>@?[\w.]+)/dg, value: () => '*' },
];

const SQL_OPENING = /^\s*(?:select\s[^]*?\sfrom\s+[\w.]+\s+)?where\s+(?=[@\w.]+\s*[=<>!:])/gi;

/** "select item from cart" could be a message. */
const SQL_STATEMENTS = [
  /^\s*SELECT\s[^]*?\sFROM\s+\S+/g,
  /^\s*select\s+(?:\*|count\(|distinct\s|[@\w.]+,)[^]*?\sfrom\s+\S+/gi,
];
const STRAY_LIST = /(?<=\s)(?:NOT\s+)?IN\s*\([^()]*\)/g;
const NAMELESS = 'Datadog has no such keyword, and no name stands before it. Write `name:value`.';

export const foreignKeyword: Check = {
  id: 'foreign-keyword',
  severity: 'warning',
  summary: '`IN`, `LIKE`, `BETWEEN`, `IS NULL` and the like come from other languages.',
  docs: SEARCH_DOCS.overview,
  bad: 'env IN (prod, staging)',
  good: 'env:(prod OR staging)',
  *find(query) {
    for (const found of [SQL_OPENING, ...SQL_STATEMENTS].flatMap((sql) => [
      ...matchesOf(query, sql),
    ])) {
      yield { ...found, message: 'A search is only its conditions, with no `SELECT` or `WHERE`.' };
    }
    for (const { pattern, value, inverts = false } of KEYWORDS) {
      for (const found of matchesOf(query, pattern)) {
        const { name = '', not } = found.groups;
        // "error in (module)" is prose; a real name or a keyword in capitals is not.
        const isShouted = /^[:\s]+[A-Z]{2}/.test(found.text.slice(name.length));
        if (!isKnownName(name, query.scope) && !isShouted && !found.text.startsWith('_exists_'))
          continue;
        if (/^(?:and|or|not)$/i.test(name)) {
          yield { ...found, message: NAMELESS };
          continue;
        }
        const clause = `${Boolean(not) === inverts ? '' : '-'}${name}:${value(found.groups)}`;
        const message = `Datadog has no such keyword, and searches for it as a word. This is written \`${clause}\`.`;
        yield { ...found, message, fix: write(found, clause) };
      }
    }
    for (const found of matchesOf(query, STRAY_LIST)) yield { ...found, message: NAMELESS };
  },
};
