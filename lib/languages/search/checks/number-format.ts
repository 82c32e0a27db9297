import type { Attribute } from '@/lib/catalog/types';
import { convert, unitNamed, UNITS } from '@/lib/catalog/units';
import { textsOf } from '../ast';
import { SEARCH_DOCS } from '../docs';
import { formatNumber, parseQuantity } from '../numbers';
import type { Check, Finding, Query, WrittenClause } from './support/check';
import { freeTextAfter } from './support/neighbours';
import { write } from './support/patterns';

const MULTIPLIERS = new Map([
  ['k', 1e3],
  ['K', 1e3],
  ['M', 1e6],
  ['G', 1e9],
]);

function plainNumber(text: string, attribute?: Attribute): string | null {
  if (/^\d{1,3}(?:[,_']\d{3})+(?:\.\d+)?[a-z]*$/i.test(text)) return text.replace(/[,_']/g, '');
  if (/^\d+,\d{1,2}[a-z]+$/i.test(text)) return text.replace(',', '.');
  // On a time, `5M` is more likely five minutes.
  if (attribute?.unit && UNITS[attribute.unit].dimension === 'time' && parseQuantity(text))
    return null;
  const [, digits, suffix = ''] = /^(\d+(?:\.\d+)?)([kKMG])$/.exec(text) ?? [];
  const multiplier = MULTIPLIERS.get(suffix);
  return multiplier ? formatNumber(Math.round(Number(digits) * multiplier)) : null;
}

function* detachedUnit(
  query: Query,
  index: number,
  { leaf, attribute }: WrittenClause,
): Generator<Finding> {
  const [word] = freeTextAfter(query, index, /^ +$/);
  const unit = word && unitNamed(word.written);
  const [number] = leaf.kind === 'range' ? [] : textsOf(leaf);
  const quantity = number && parseQuantity(number.text);
  if (
    !unit ||
    !number ||
    quantity?.unit !== null ||
    (!attribute?.unit && leaf.kind !== 'comparison')
  )
    return;
  const span = { start: number.start, end: word.leaf.end };
  const amount = attribute?.unit && convert(quantity.amount, unit, attribute.unit);
  const message = `After a space, \`${word.written}\` is a word to look for in the message, not the unit of ${number.text}.`;
  yield {
    ...span,
    message,
    fix: amount === undefined ? undefined : write(span, formatNumber(amount)),
  };
}

export const numberFormat: Check = {
  id: 'number-format',
  severity: 'warning',
  summary: 'A number has separators, a multiplier, or a space before its unit.',
  docs: SEARCH_DOCS.numbers,
  bad: '@network.bytes_read:>1,000',
  good: '@network.bytes_read:>1000',
  *find(query) {
    for (const [index, clause] of query.clauses.entries()) {
      const { field, leaf, attribute } = clause;
      // `500,502` on a status code is a list.
      const isNumeric = leaf.kind === 'comparison' || leaf.kind === 'range' || attribute?.unit;
      for (const number of field && isNumeric ? textsOf(leaf) : []) {
        const plain = plainNumber(number.text, attribute);
        if (plain)
          yield {
            ...number,
            message: `Datadog does not read \`${number.text}\` as ${plain}.`,
            fix: write(number, plain),
          };
      }
      yield* detachedUnit(query, index, clause);
    }
  },
};
