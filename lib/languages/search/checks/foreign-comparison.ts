import { SEARCH_DOCS } from '../docs';
import type { Check } from './support/check';
import { NAME, VALUE, isKnownName, matchesOf, valueFrom, write } from './support/patterns';

/** What follows the colon, after a `-` where the clause is negated. */
const MEANINGS = new Map([
  ...['=', '==', '===', '::'].map((operator) => [operator, ''] as const),
  ...['!=', '!==', '<>', '!:'].map((operator) => [operator, '-'] as const),
  ...Object.entries({
    '=>': '>=',
    '=<': '<=',
    '>': '>',
    '>=': '>=',
    '<': '<',
    '<=': '<=',
    '>:': '>',
    '<:': '<',
    '>=:': '>=',
    '<=:': '<=',
  }),
]);

const COMPARISON = new RegExp(
  String.raw`${NAME}(?<colon>:(?!:))?\s*(?<operator>!==?|===?|<>|=[<>~]|!~|[<>]=?:?|=|!:|::)\s*(?<value>${VALUE}|(?=\())`,
  'dg',
);

function clauseFor(name: string, meaning: string, value: string): string {
  // Equal to null is absent, not equal to the word.
  if (/^(?:null|nil)$/i.test(value) && ['', '-'].includes(meaning))
    return `${meaning ? '' : '-'}${name}:*`;
  return meaning === '-' ? `-${name}:${valueFrom(value)}` : `${name}:${meaning}${valueFrom(value)}`;
}

export const foreignComparison: Check = {
  id: 'foreign-comparison',
  severity: 'warning',
  summary: '`=`, `!=` and their kin, or a comparison without its colon.',
  docs: SEARCH_DOCS.attributes,
  bad: 'status != error',
  good: '-status:error',
  *find(query) {
    const valueStarts = new Set(query.clauses.map(({ field, leaf }) => field && leaf.start));
    for (const found of matchesOf(query, COMPARISON)) {
      const { name = '', colon, operator = '', value = '' } = found.groups;
      const isKnown = isKnownName(name, query.scope);
      const isProper = colon !== undefined && /^[<>]=?$/.test(operator);
      if (
        isProper ||
        /^(?:AND|OR|NOT)$/.test(name) ||
        valueStarts.has(found.start) ||
        (operator === '::' && !isKnown)
      )
        continue;

      const meaning = MEANINGS.get(operator);
      if (meaning === undefined) {
        yield {
          ...found,
          message: `Datadog has no \`${operator}\`. Write \`${name}:\` and a value, with \`*\` as the wildcard.`,
        };
        continue;
      }
      const clause = clauseFor(name, meaning, value);
      const effect = colon
        ? `\`${operator}\` is no operator here, so it becomes part of the value.`
        : 'Without a colon, this is text to look for in the message.';
      const advice = isKnown
        ? `The filter is \`${clause}\`.`
        : `A tag is filtered with \`${clause}\`, and an attribute with \`@\` before its name. Put text in double quotes.`;
      yield {
        ...found,
        message: `${effect} ${advice}`,
        fix: isKnown || colon ? write(found, clause) : undefined,
      };
    }
  },
};
