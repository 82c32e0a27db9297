import { convert, UNITS, type Unit } from '@/lib/catalog/units';
import type { Span } from '../../types';
import { textsOf, type Bound } from '../ast';
import { SEARCH_DOCS } from '../docs';
import { formatNumber, parseQuantity } from '../numbers';
import { humanAmount } from '../reading/quantities';
import type { Check, Finding } from './support/check';

/** In nanoseconds. Nothing that is logged takes less. */
const SHORTEST = 100_000;
const MINUTE = UNITS.minute.size;

/** People count up to a minute in seconds, and from a hundred up in milliseconds. */
function intendedUnit(amount: number): Unit | null {
  if (amount >= 100) return 'millisecond';
  return amount <= 30 || amount === 60 ? 'second' : null;
}

function tooSmall(
  leaf: Span,
  bounds: readonly Bound[],
  largest: number,
  name: string,
  unit: Unit,
): Finding {
  const message = `\`${name}\` is in ${unit}s, so ${formatNumber(largest)} is ${humanAmount(largest, unit)}.`;
  const meant = intendedUnit(largest);
  if (!meant)
    return {
      ...leaf,
      message: `${message} One second is ${formatNumber(UNITS.second.size / UNITS[unit].size)}.`,
    };
  const edits = bounds.map(({ start, end, text }) => ({
    start,
    end,
    text: formatNumber(convert(Number(text), meant, unit) ?? 0),
  }));
  return { ...leaf, message, fix: { title: `Make it ${humanAmount(largest, meant)}`, edits } };
}

/** A long time that someone chose is round in minutes or hours. A slip in the zeros is not. */
function isTooLarge(amount: number, unit: Unit): boolean {
  const size = amount * UNITS[unit].size;
  if (UNITS[unit].dimension === 'size') return size > 100 * UNITS.terabyte.size;
  return size > 31 * UNITS.day.size || (size >= 1000 * UNITS.second.size && size % MINUTE !== 0);
}

export const implausibleNumber: Check = {
  id: 'implausible-number',
  severity: 'warning',
  summary: 'A number makes no sense in its attribute’s unit.',
  docs: SEARCH_DOCS.standard,
  bad: '@duration:>2',
  good: '@duration:>2000000000',
  *find({ values }) {
    for (const { field, leaf, attribute } of values) {
      const bounds = textsOf(leaf);
      const unit = attribute?.unit;
      // A written unit leaves no doubt about what was meant.
      if (
        !unit ||
        bounds.length === 0 ||
        bounds.some(({ text }) => parseQuantity(text)?.unit !== null)
      )
        continue;
      const largest = Math.max(...bounds.map(({ text }) => Number(text)));
      const span = { start: leaf.start, end: leaf.end };
      if (unit === 'nanosecond' && largest > 0 && largest < SHORTEST)
        yield tooSmall(span, bounds, largest, field.name, unit);
      else if (Number.isFinite(largest) && isTooLarge(largest, unit)) {
        yield {
          ...span,
          message: `\`${field.name}\` is in ${unit}s, so this is ${humanAmount(largest, unit)}. Count the zeros.`,
        };
      }
    }
  },
};
