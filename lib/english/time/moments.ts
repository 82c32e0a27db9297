import { DateTime } from 'luxon';
import { LENGTH, lengthOf, PERIOD, periodOf, type Period } from './periods';

const CLOCK = String.raw`(?:\d{1,2}(?::\d\d){0,2} ?[ap]\.?m\b\.?|\d{1,2}(?::\d\d){1,2}|noon|midnight)`;
const TIMESTAMP = String.raw`\d{4}-\d\d-\d\dt\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:z|[+-]\d\d:\d\d)?`;

/** Abbreviations are used loosely ("PST" in July), so they name a place rather than an offset. */
const ZONES: [string, string][] = [
  ['utc|gmt|z', 'UTC'],
  ['p[sd]?t|pacific', 'America/Los_Angeles'],
  ['e[sd]?t|eastern', 'America/New_York'],
  ['ces?t', 'Europe/Paris'],
  ['jst', 'Asia/Tokyo'],
];
const ZONE = `(?:${ZONES.map(([names]) => names).join('|')})`;

export const CLOCK_TIME = String.raw`(?:${TIMESTAMP}|(?:${PERIOD},? (?:at |around )?)?${CLOCK}(?: ?${ZONE}\b)?(?: (?:on )?${PERIOD})?)`;

/** Anything that can open or close a range. */
export const MOMENT = `(?:${CLOCK_TIME}|${PERIOD}|${LENGTH} ago|now)`;

const find = (pattern: string, words: string) =>
  new RegExp(`(?<![\\w-])(?:${pattern})(?![\\w:])`).exec(words)?.[0];

function zoneIn(words: string): string | undefined {
  return ZONES.find(([names]) => new RegExp(`(?<![a-z])(?:${names})\\b`).test(words))?.[1];
}

function timeOfDay(clock: string): { hour: number; minute: number; second: number } {
  const [hour = clock === 'noon' ? 12 : 0, minute = 0, second = 0] = (
    clock.match(/\d+/g) ?? []
  ).map(Number);
  const half = /\d ?([ap])/.exec(clock)?.[1];
  return {
    hour: half && hour <= 12 ? (hour % 12) + (half === 'p' ? 12 : 0) : hour,
    minute,
    second,
  };
}

/**
 * A clock time takes its day and zone from `context` when it names none: both ends of
 * "between 2pm and 3pm UTC yesterday" share them.
 */
export function momentOf(words: string, userNow: DateTime, context = words): Period | undefined {
  const instant = (at: DateTime) => ({ from: at, to: at });
  if (words === 'now') return instant(userNow);
  if (words.endsWith(' ago')) return instant(userNow.minus(lengthOf(words.slice(0, -4))));
  if (new RegExp(`^${TIMESTAMP}`).test(words)) {
    return instant(DateTime.fromISO(words.toUpperCase(), { zone: userNow.zone }));
  }

  const now = userNow.setZone(zoneIn(words) ?? zoneIn(context) ?? userNow.zone);
  const clock = new RegExp(CLOCK).exec(words)?.[0];
  if (clock === undefined) return periodOf(words, now);

  const day = periodOf(find(PERIOD, words) ?? find(PERIOD, context) ?? '', now);
  const on = (date: DateTime) =>
    DateTime.fromObject(
      { year: date.year, month: date.month, day: date.day, ...timeOfDay(clock) },
      { zone: now.zone },
    );
  if (day && !day.from.isValid) return undefined;
  if (!day) return instant(on(now) > now ? on(now.minus({ days: 1 })) : on(now));
  // A night spans two dates, and 2am belongs to the second.
  const isAfterMidnight = on(day.from) < day.from && on(day.to) <= day.to;
  return instant(on(isAfterMidnight ? day.to : day.from));
}
