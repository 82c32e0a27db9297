const SMALL = `zero one two three four five six seven eight nine ten eleven twelve thirteen
  fourteen fifteen sixteen seventeen eighteen nineteen`.split(/\s+/);
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');

const VALUES = new Map([
  ...SMALL.map((word, index) => [word, index] as const),
  ...TENS.map((word, index) => [word, 20 + 10 * index] as const),
  ['couple', 2],
  ['dozen', 12],
]);

export const SCALES = new Map([
  ['hundred', 1e2],
  ['thousand', 1e3],
  ['k', 1e3],
  ['million', 1e6],
  ['billion', 1e9],
]);

/** The value of digits or of one spelled number below a hundred: "1,500", "forty-five". */
export function numberIn(word: string): number | undefined {
  if (/^(\d{1,3}(,\d{3})+|\d+|(?=\.\d))(\.\d+)?$/.test(word))
    return Number(word.replaceAll(',', ''));
  const [first = '', second, ...rest] = word.toLowerCase().split(/[- ]/);
  if (second === undefined) return VALUES.get(first);
  const ones = SMALL.indexOf(second);
  const isCompound = rest.length === 0 && TENS.includes(first) && ones >= 1 && ones <= 9;
  return isCompound ? (VALUES.get(first) ?? 0) + ones : undefined;
}

/** Matches what `numberIn` reads, for use inside a larger expression. */
export const NUMBER_PATTERN = String.raw`\d+(?:\.\d+)?|(?:${TENS.join('|')})[- ](?:${SMALL.slice(1, 10).join('|')})\b|(?:${[...VALUES.keys()].join('|')})\b`;
