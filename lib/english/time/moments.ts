import { DateTime } from 'luxon';
import { LENGTH, lengthOf, PERIOD, periodOf, type Period } from './periods';
import { ZONE, zoneIn } from './zones';

const CLOCK = String.raw`(?:\d{1,2}(?::\d\d){0,2} ?[ap]\.?m\b\.?|\d{1,2}(?::\d\d){1,2}|noon|midnight)`;
const TIMESTAMP = String.raw`\d{4}-\d\d-\d\dt\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:z|[+-]\d\d:\d\d)?`;

export const CLOCK_TIME = String.raw`(?:${TIMESTAMP}|(?:${PERIOD},? (?:at |around )?)?${CLOCK}(?: ?${ZONE}\b)?(?: (?:on )?${PERIOD})?)`;

/** Anything that can open or close a range. */
export const MOMENT = `(?:${CLOCK_TIME}|${PERIOD}|${LENGTH} ago|now)`;

const find = (pattern: string, words: string) =>
  new RegExp(`(?<![\\w-])(?:${pattern})(?![\\w:])`).exec(words)?.[0];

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

  const zone = zoneIn(words) ?? zoneIn(context);
  // A zone that is not known must not quietly become the user's own.
  if (!zone && /\/|(?<!local|my) time\b/.test(words)) return undefined;
  const now = userNow.setZone(zone ?? userNow.zone);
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
