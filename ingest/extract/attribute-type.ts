import type { Attribute } from '@/lib/catalog/types';
import { type Unit, unitNamed } from '@/lib/catalog/units';
import type { Definition } from './attribute-rows';

const TYPES: readonly (readonly [RegExp, Attribute['type']])[] = [
  [/^(number|numeric|(u|big)?int(eger|\d+)?|long|float\d*|double|decimal)\b/, 'number'],
  [/^(measure|duration|count|percent(age)?)\b/, 'number'],
  [/^bool(ean)?\b/, 'boolean'],
  [/^(object|map|json)\b/, 'object'],
  [/^(ip|inet)\b/, 'ip'],
  [/^(str(ing)?|text|enum|keyword|date(time)?|timestamp)\b/, 'string'],
];
const UNIT_IN_SENTENCE =
  /(?:\bin |\bnumber of |\()(\p{L}{2,})(?=$|[.,;:)]| (?:since|from|between|that|of|sent|received|transmitted|spent|taken)\b)/giu;

/** "ms", "duration (ns)" or "integer, in seconds", but not a rate such as "bytes/s". */
function unitInCell(cell: string): Unit | undefined {
  if (/\/| per /.test(cell)) return undefined;
  return cell
    .split(/[^\p{L}]+/u)
    .map(unitNamed)
    .find(Boolean);
}

function unitInSentence(description: string): Unit | undefined {
  // "In US" and "(min)" are seldom units.
  return [...description.matchAll(UNIT_IN_SENTENCE)]
    .map(([, word = '']) => (/^(us|min)$/i.test(word) ? undefined : unitNamed(word)))
    .find(Boolean);
}

/** `wait_ms` and `age_days` are amounts. `start_hour`, `price_min` and `plan_b` are not. */
function unitInName(words: readonly string[]): Unit | undefined {
  const last = words.at(-1) ?? '';
  const isAmount = words.length > 1 && !words.includes('per') && /.s$|sec$|^[kmg]i?b$/.test(last);
  return isAmount && last !== 'us' ? unitNamed(last) : undefined;
}

/** What a row says, or else implies, that its attribute holds. `words` are those of its name. */
export function typeOf(
  row: Definition,
  words: readonly string[],
): Pick<Attribute, 'type' | 'unit'> {
  const stated = row.type.toLowerCase().replace(/^(optional|nullable) /, '');
  const declared = unitInCell(row.unit) ?? unitInCell(stated);
  const unit = declared ?? unitInSentence(row.description) ?? unitInName(words);
  const isCount = /^(the )?(number of|count of|how many)\b/i.test(row.description);
  const isAmount = declared || (!stated && (unit || isCount || words.at(-1) === 'count'));
  const type =
    TYPES.find(([pattern]) => pattern.test(stated))?.[1] ?? (isAmount ? 'number' : 'string');
  return { type, ...(type === 'number' && unit && { unit }) };
}
