const HOUR = 3_600_000;
const OLD = /\b(old|older|oldest|legacy|outdated|obsolete|archived|previous|backup)\b/g;
/** A page with one of these in its title is about backups or archives, and is not one itself. */
const SUBJECTS = new Set(['backup', 'archived']);
const NEW = /\b(new|newer|newest|current|latest)\b/g;
const YEAR = /\b(?:199|20[0-4])\d\b/g;

interface Dated {
  location: string;
  title: string;
  updatedAt: string | null;
  chunks: readonly { text: string }[];
}

export interface Age {
  /** How many names in its path say that it is out of date, by a word or a year. */
  marks: number;
  /** What its date and its path say, strongest first; more is newer. */
  evidence: number[];
  /** What its text suggests, for pages that nothing else tells apart. */
  hints: number[];
}

const latestYear = (text: string) =>
  (text.match(YEAR) ?? []).reduce((latest, year) => Math.max(latest, Number(year)), 0);

export function ageOf({ location, title, updatedAt, chunks }: Dated): Age {
  const path = location
    .toLowerCase()
    .replace(/^\w+:\/\/[^/]*/, '')
    .replace(/%20|_/g, ' ');
  const isSubject = (word: string) => SUBJECTS.has(word) && title.toLowerCase().includes(word);
  const oldWords = path.match(OLD)?.filter((word) => !isSubject(word)).length ?? 0;
  const year = latestYear(path);
  // A page that gives no date is most often a live one.
  const stated = updatedAt ? Date.parse(updatedAt) : Infinity;
  // Copying a file renews its time, so a year in its path sets a limit.
  const time = Math.min(stated, year ? Date.UTC(year + 1) : Infinity);
  const text = chunks.map((chunk) => chunk.text).join('\n');
  return {
    marks: oldWords + Math.sign(year),
    evidence: [
      -oldWords,
      // Files copied together differ by moments, which mean nothing.
      Math.round(time / HOUR),
      path.match(NEW)?.length ?? 0,
      Number(/.*\bv(\d+)\b/.exec(path)?.[1] ?? 0),
    ],
    // Documentation grows.
    hints: [latestYear(text), text.length],
  };
}

function descending(a: readonly number[], b: readonly number[]): number {
  const at = a.findIndex((value, index) => value !== b[index]);
  return at < 0 ? 0 : Math.sign((b[at] ?? 0) - (a[at] ?? 0));
}

export const newerFirst = (a: Age, b: Age) =>
  descending(a.evidence, b.evidence) || descending(a.hints, b.hints);

export const isKnownOlder = (a: Age, b: Age) => descending(a.evidence, b.evidence) > 0;
