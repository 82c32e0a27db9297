const IANA_NAMES = Intl.supportedValuesOf('timeZone');

/** Abbreviations are used loosely ("PST" in July), so they name a place rather than an offset. */
const ABBREVIATIONS = {
  UTC: ['utc', 'gmt', 'z'],
  'America/Los_Angeles': ['pst', 'pdt', 'pt', 'pacific', 'pacific time'],
  'America/Chicago': ['cdt', 'central time'],
  'America/New_York': ['est', 'edt', 'et', 'eastern', 'eastern time'],
  'Europe/London': ['bst', 'uk time'],
  'Europe/Paris': ['cet', 'cest'],
  'Asia/Tokyo': ['jst'],
};

const cityOf = (name: string) => name.replace(/.*\//, '').replaceAll('_', ' ');

const ZONE_BY_WORDS = new Map([
  ...IANA_NAMES.flatMap((name) =>
    [name, `${cityOf(name)} time`].map((words) => [words.toLowerCase(), name] as const),
  ),
  ...Object.entries(ABBREVIATIONS).flatMap(([name, spellings]) =>
    spellings.map((words) => [words, name] as const),
  ),
]);

const OFFSET = String.raw`(?:utc|gmt) ?([+-]\d{1,2}(?::\d\d)?)`;
const LONGEST_FIRST = [...ZONE_BY_WORDS.keys()].sort((a, b) => b.length - a.length);
const NAMED = new RegExp(`(?<![a-z])(?:${LONGEST_FIRST.join('|')})\\b`);

/** Matches a zone's wording by its form. `zoneIn` says whether it is a real one. */
export const ZONE = String.raw`(?:(?:utc|gmt) ?[+-]\d{1,2}(?::\d\d)?|${Object.values(ABBREVIATIONS)
  .flat()
  .sort((a, b) => b.length - a.length)
  .join(
    '|',
  )}|(?:africa|america|asia|atlantic|australia|europe|pacific)/[a-z_/]+|(?:[a-z]+ ){1,2}time)`;

/** The zone that lower-case words name: "utc+2", "europe/london", "berlin time". */
export function zoneIn(words: string): string | undefined {
  const offset = new RegExp(OFFSET).exec(words)?.[1];
  return offset ? `UTC${offset}` : ZONE_BY_WORDS.get(NAMED.exec(words)?.[0] ?? '');
}
