export type Dimension = 'time' | 'size';

interface UnitFacts {
  dimension: Dimension;
  /** In nanoseconds or bytes. */
  size: number;
  /** The first is how Basset writes it. */
  symbols: readonly [string, ...string[]];
}

export const UNITS = {
  nanosecond: { dimension: 'time', size: 1, symbols: ['ns', 'nanos', 'nsec'] },
  microsecond: { dimension: 'time', size: 1e3, symbols: ['µs', 'μs', 'us', 'micros', 'usec'] },
  millisecond: { dimension: 'time', size: 1e6, symbols: ['ms', 'millis', 'msec', 'msecs'] },
  second: { dimension: 'time', size: 1e9, symbols: ['s', 'sec', 'secs'] },
  minute: { dimension: 'time', size: 60e9, symbols: ['min', 'mins', 'm'] },
  hour: { dimension: 'time', size: 3600e9, symbols: ['h', 'hr', 'hrs'] },
  day: { dimension: 'time', size: 86_400e9, symbols: ['d'] },
  byte: { dimension: 'size', size: 1, symbols: ['B'] },
  kilobyte: { dimension: 'size', size: 1e3, symbols: ['kB', 'kbytes'] },
  megabyte: { dimension: 'size', size: 1e6, symbols: ['MB', 'meg', 'megs'] },
  gigabyte: { dimension: 'size', size: 1e9, symbols: ['GB', 'gig', 'gigs'] },
  terabyte: { dimension: 'size', size: 1e12, symbols: ['TB'] },
  kibibyte: { dimension: 'size', size: 2 ** 10, symbols: ['KiB'] },
  mebibyte: { dimension: 'size', size: 2 ** 20, symbols: ['MiB'] },
  gibibyte: { dimension: 'size', size: 2 ** 30, symbols: ['GiB'] },
} as const satisfies Record<string, UnitFacts>;

export type Unit = keyof typeof UNITS;

const UNIT_BY_SPELLING = new Map(
  (Object.keys(UNITS) as Unit[]).flatMap((unit) =>
    [unit, `${unit}s`, ...UNITS[unit].symbols].map((word) => [word.toLowerCase(), unit] as const),
  ),
);

/** The unit that a name or symbol stands for, in any case. */
export function unitNamed(word: string): Unit | undefined {
  return UNIT_BY_SPELLING.get(word.toLowerCase());
}

/** The amount in another unit, or undefined when the two measure different things. */
export function convert(amount: number, from: Unit, to: Unit): number | undefined {
  if (UNITS[from].dimension !== UNITS[to].dimension) return undefined;
  // Rounding hides binary noise: 1.1 s is 1100000000 ns, not 1100000000.0000002.
  return Number(((amount * UNITS[from].size) / UNITS[to].size).toPrecision(15));
}
