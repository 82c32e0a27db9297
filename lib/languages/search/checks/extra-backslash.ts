import { replacing } from '../../fixes';
import { SEARCH_DOCS } from '../docs';
import type { Check } from './support/check';
import { spanOf } from './support/patterns';

const withoutBackslashes = (text: string) => text.replaceAll('\\', '');

const DAMAGE = [
  {
    pattern: /(?<![^\s:(-])\\+"([^"\\]*)\\+"(?![^\s)])/g,
    repair: withoutBackslashes,
    message: 'Escaped quotes are searched for as characters, and do not group words.',
  },
  {
    pattern: /(?<![^\s:])\\\(([^()\\]* OR [^()\\]*)\\\)|(?<=:)\\\[([^[\]\\]* TO [^[\]\\]*)\\\]/g,
    repair: withoutBackslashes,
    message: 'Escaped brackets are searched for as characters.',
  },
  {
    pattern: /(?<=:)\\(?=[<>]=?\d)/g,
    repair: withoutBackslashes,
    message: 'The backslash turns this comparison into plain text.',
  },
  {
    pattern: /(?<![^\s(-])(?:\\@[\w.]+\\?:|(?:@[\w.]+|service|status|source|host|env)\\:)/g,
    // Within a value, an escaped colon is just what Datadog asks for.
    startsClause: true,
    repair: withoutBackslashes,
    message: 'The backslash turns this filter into plain text.',
  },
  {
    pattern: /(?<!\\)\\\\(?=[:/-]| (?!OR |AND )[\w*]+(?![^\s)\\]))/g,
    repair: () => '\\',
    message: 'Two backslashes stand for a real backslash, and leave the next character unescaped.',
  },
];

export const extraBackslash: Check = {
  id: 'extra-backslash',
  severity: 'warning',
  summary: 'Backslashes left over from JSON, Terraform or a shell switch off the syntax.',
  docs: SEARCH_DOCS.escaping,
  bad: '@job:\\"Nightly sync\\"',
  good: '@job:"Nightly sync"',
  *find({ text, clauses }) {
    const freeTextStarts = new Set(clauses.flatMap(({ field, leaf }) => (field ? [] : leaf.start)));
    const isQuoted = new Uint8Array(text.length);
    for (const { leaf } of clauses)
      if (leaf.kind === 'phrase') isQuoted.fill(1, leaf.start, leaf.end);

    for (const { pattern, repair, message, startsClause } of DAMAGE) {
      for (const found of text.matchAll(pattern)) {
        if (isQuoted[found.index] || (startsClause && !freeTextStarts.has(found.index))) continue;
        yield {
          ...spanOf(found),
          message,
          fix: replacing('Remove the extra backslashes', spanOf(found), repair(found[0])),
        };
      }
    }
  },
};
