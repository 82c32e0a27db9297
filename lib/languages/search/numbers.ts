import { convert, unitNamed, type Unit } from '@/lib/catalog/units';

export interface Quantity {
  amount: number;
  /** The suffix of `100ms`; null for a plain number. */
  unit: Unit | null;
}

const QUANTITY = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)([a-zµμ]*)$/i;

export function parseQuantity(text: string): Quantity | null {
  const [, digits, suffix] = QUANTITY.exec(text) ?? [];
  if (digits === undefined) return null;
  const unit = suffix ? unitNamed(suffix) : null;
  return unit === undefined ? null : { amount: Number(digits), unit };
}

/**
 * The number that a query's text stands for in a field stored in `storedIn`. Where that is not
 * known, a suffix converts to Datadog's defaults: nanoseconds and bytes.
 */
export function numberOf(text: string, storedIn?: Unit): number | null {
  const quantity = parseQuantity(text);
  if (!quantity) return null;
  const { amount, unit } = quantity;
  if (!unit) return amount;
  if (storedIn) return convert(amount, unit, storedIn) ?? null;
  return convert(amount, unit, 'nanosecond') ?? convert(amount, unit, 'byte') ?? null;
}

const PLAIN_DIGITS = new Intl.NumberFormat('en-US', {
  useGrouping: false,
  maximumFractionDigits: 20,
});

/** Never with an exponent. */
export function formatNumber(value: number): string {
  return PLAIN_DIGITS.format(value);
}
