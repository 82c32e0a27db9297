import { convert, UNITS, type Dimension, type Unit } from '@/lib/catalog/units';
import { parseQuantity } from '../numbers';

/** Largest first. */
const EVERYDAY_UNITS: Record<Dimension, readonly Unit[]> = {
  time: ['day', 'hour', 'minute', 'second', 'millisecond', 'microsecond', 'nanosecond'],
  size: [
    'terabyte',
    'gibibyte',
    'gigabyte',
    'mebibyte',
    'megabyte',
    'kibibyte',
    'kilobyte',
    'byte',
  ],
};

const DIGITS = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 15 });
const ROUNDED = new Intl.NumberFormat('en-US', { maximumFractionDigits: 1 });

function withUnit(digits: string, unit: Unit): string {
  if (UNITS[unit].dimension === 'size' && unit !== 'byte')
    return `${digits} ${UNITS[unit].symbols[0]}`;
  return `${digits} ${unit}${digits === '1' ? '' : 's'}`;
}

/** An amount in the unit that a person would pick: "2 seconds", "1.5 MB", "about 33.3 minutes". */
export function humanAmount(amount: number, unit: Unit): string {
  const fitting = EVERYDAY_UNITS[UNITS[unit].dimension]
    .map((to) => ({ to, value: convert(amount, unit, to) ?? 0 }))
    .filter(
      ({ to, value }) =>
        Math.abs(value) >= 1 && (!to.includes('bibyte') || Number.isInteger(value)),
    );
  const exact = fitting.find(({ value }) => value < 1000 && Number(value.toFixed(2)) === value);
  if (exact) return withUnit(DIGITS.format(exact.value), exact.to);
  const [largest] = fitting;
  if (!largest || largest.to === unit) return withUnit(DIGITS.format(amount), unit);
  const about = Number(largest.value.toFixed(1)) === largest.value ? '' : 'about ';
  return about + withUnit(ROUNDED.format(largest.value), largest.to);
}

/** A number from a query in words, or null when it has no unit of its own or from its field. */
export function humanQuantity(text: string, storedIn?: Unit): string | null {
  const quantity = parseQuantity(text);
  const unit = quantity?.unit ?? storedIn;
  return quantity && unit ? humanAmount(quantity.amount, unit) : null;
}
