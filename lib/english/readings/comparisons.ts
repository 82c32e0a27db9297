import type { Attribute } from '@/lib/catalog/types';
import { convert, UNITS, type Unit } from '@/lib/catalog/units';
import { allOf, comparison, field, literal, range } from '@/lib/languages/search/build';
import { SATISFIES } from '@/lib/languages/search/evaluate';
import { formatNumber } from '@/lib/languages/search/numbers';
import { COMPARATORS, limitsAt, quantityAt, type Limit, type Limits } from '../quantities';
import type { Sentence } from '../sentence';
import { statusCodeAt, valuesReading } from './values';
import { COST, cueDiscount, scopeCost, type Reader, type Reading } from './reading';

/** A bare number this large can only be the attribute's own tiny unit. */
const RAW_DURATION = 1e6;
const DECIMAL_SIZES: (Unit | null)[] = ['kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

function amountIn({ unit: stored }: Attribute, { amount, unit }: Limit): number | undefined {
  if (!unit) return amount;
  return stored && convert(amount, unit, stored);
}

function askForUnit(
  sentence: Sentence,
  { limits, to }: Limits,
  from: number,
  cost: number,
): Reading {
  const end =
    sentence.tokens.slice(from, to).findLast(({ text }) => /\d/.test(text))?.end ??
    sentence.tokens[to - 1]?.end;
  const options = ['seconds', 'milliseconds'].map(
    (unit) => `${sentence.question.slice(0, end)} ${unit}${sentence.question.slice(end)}`,
  );
  const clarification = { question: `Is ${limits[0].amount} in seconds or milliseconds?`, options };
  return { from, to, cost, meaning: { kind: 'ask', clarification } };
}

/** The reading that an attribute lies within limits, in the unit that it is stored in. */
export function comparisonReading(
  sentence: Sentence,
  attribute: Attribute,
  spotted: Limits,
  from: number,
  cost: number,
): Reading | null {
  const { limits, to } = spotted;
  const isTime = attribute.unit && UNITS[attribute.unit].dimension === 'time';
  if (isTime && limits.some(({ unit, amount }) => !unit && amount > 0 && amount < RAW_DURATION)) {
    return askForUnit(sentence, spotted, from, cost);
  }

  const amounts = limits.flatMap((limit) => amountIn(attribute, limit) ?? []);
  if (amounts.length < limits.length) return null;
  const isRange = limits.length === 2 && limits.every(({ comparator }) => comparator.endsWith('='));
  const isZero = limits.length === 1 && limits[0].comparator === '<=' && limits[0].amount === 0;
  const value = isZero
    ? literal('0')
    : isRange
      ? range(Math.min(...amounts), Math.max(...amounts))
      : allOf(limits.map(({ comparator }, index) => comparison(comparator, amounts[index] ?? 0)));
  const isDecimal = limits.some(({ unit }) => DECIMAL_SIZES.includes(unit));
  return {
    from,
    to,
    cost,
    meaning: { kind: 'condition', node: field(attribute.name, value) },
    assumptions: isDecimal ? ['A kilobyte is 1,000 bytes, and a megabyte 1,000,000.'] : [],
  };
}

/** The attributes that a comparison can be about when the question names none. */
function candidatesFor(sentence: Sentence, { limits, to }: Limits, from: number): Attribute[] {
  const isTiming =
    sentence.after(from, 'timing') !== undefined ||
    sentence.follows(from, 'timing') ||
    sentence.all('vague').some(({ term }) => term.appends && term.settledBy.includes('@duration'));
  const unit = limits[0].unit ?? (isTiming ? 'second' : null);
  if (unit) {
    return sentence.catalog.attributes.filter(
      (row) => !row.sources && row.unit && UNITS[row.unit].dimension === UNITS[unit].dimension,
    );
  }
  // "More than 500 requests" counts logs, which no search can do.
  const isCount =
    sentence.after(to, 'subject') !== undefined ||
    sentence.at(to, 'value').some(({ attribute }) => attribute.ordered);
  const areCodes = limits.every(
    ({ amount }) => Number.isInteger(amount) && amount >= 200 && amount <= 600,
  );
  const isPostfix = statusCodeAt(sentence, from) !== null;
  return areCodes && (!isCount || isPostfix)
    ? sentence.catalog.attributes.filter(({ name }) => name === '@http.status_code')
    : [];
}

function unattributed(sentence: Sentence, spotted: Limits, from: number, cost: number): Reading[] {
  const candidates = candidatesFor(sentence, spotted, from);
  return candidates.flatMap((attribute) => {
    const total = cost + scopeCost(sentence, attribute) - cueDiscount(sentence, attribute, from);
    const reading = comparisonReading(sentence, attribute, spotted, from, total);
    if (!reading) return [];
    if (candidates.length > 1)
      reading.assumptions?.push(`The size is the ${attribute.label}, \`${attribute.name}\`.`);
    return [{ ...reading, explains: sentence.cuesOf(attribute) }];
  });
}

/** "Over 500 bytes written", "0 bytes read": the unit is also the first word of the attribute's name. */
function unitNamedReadings(sentence: Sentence, from: number): Reading[] {
  const compared = limitsAt(sentence, from).flatMap((spotted) =>
    sentence
      .at(spotted.to - 1, 'attribute')
      .flatMap(
        ({ attribute, to }) =>
          (attribute.unit &&
            comparisonReading(sentence, attribute, { ...spotted, to }, from, COST.plain)) ||
          [],
      ),
  );
  const quantity = quantityAt(sentence, from);
  if (quantity?.unit !== 'byte') return compared;
  const exact = sentence
    .at(quantity.to - 1, 'attribute')
    .map(({ attribute, to }) =>
      valuesReading(
        attribute,
        [{ node: literal(formatNumber(quantity.amount)), cost: 0, to }],
        from,
        to,
        COST.plain,
      ),
    );
  return [...compared, ...exact];
}

/** "Above warning", "at least error": a comparison of levels is a list of them. */
function levelReadings(sentence: Sentence, from: number): Reading[] {
  return COMPARATORS.flatMap((comparator) => {
    const start = sentence.skip(sentence.after(from, comparator) ?? -1, 'determiner');
    const match = sentence.at(start, 'value').find(({ attribute }) => attribute.ordered);
    if (!match) return [];
    const { attribute, value, to } = match;
    const levels = attribute.values ?? [];
    const chosen = levels.filter((_, rank) => SATISFIES[comparator](rank - levels.indexOf(value)));
    const values = chosen.map((level) => ({ node: literal(level.value), cost: 0, to }));
    return values.length > 0 ? [valuesReading(attribute, values, from, to, COST.plain)] : [];
  });
}

/** A comparison whose unit or range tells its attribute: "over 2 seconds", "400 and above". */
export const readComparisons: Reader = (sentence, from) => {
  const readings = limitsAt(sentence, from)
    .flatMap((spotted) => unattributed(sentence, spotted, from, COST.plain + 0.3))
    .concat(unitNamedReadings(sentence, from), levelReadings(sentence, from));

  // Nobody asks for exactly five seconds, so a bare amount is a lower limit.
  const quantity = quantityAt(sentence, from);
  if (!quantity?.unit) return readings;
  if (quantity.amount === 0)
    return [
      ...readings,
      ...unattributed(
        sentence,
        { limits: [{ ...quantity, comparator: '<=' }], to: quantity.to },
        from,
        COST.unlikely,
      ),
    ];
  const atLeast = unattributed(
    sentence,
    { limits: [{ ...quantity, comparator: '>=' }], to: quantity.to },
    from,
    COST.guess,
  );
  for (const reading of atLeast)
    reading.assumptions?.push(`“${sentence.text(from, quantity.to)}” means at least that much.`);
  return [...readings, ...atLeast];
};
