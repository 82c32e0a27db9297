import { DateTime, Info, type DurationLikeObject, type WeekdayNumbers } from 'luxon';
import { NUMBER_PATTERN, numberIn } from '../number-words';

export interface Period {
  from: DateTime;
  to: DateTime;
}

/** A way of wording a period, and how to work it out. Its pattern has no capturing group. */
interface Wording {
  pattern: string;
  resolve(words: string, now: DateTime): Period;
}

const WEEKDAYS = Info.weekdays('long', { locale: 'en' }).map((name) => name.toLowerCase());
const MONTHS = Info.months('long', { locale: 'en' }).map((name) => name.toLowerCase());
const MONTH = `(?:${MONTHS.map((name) => `${name}|${name.slice(0, 3)}`).join('|')}|sept)\\.?`;
const DAY_OF_MONTH = String.raw`\d{1,2}(?:st|nd|rd|th)?`;

const LENGTH_UNITS = {
  months: 'months?|mo',
  minutes: 'minutes?|mins?|m',
  seconds: 'seconds?|secs?|s',
  hours: 'hours?|hrs?|h',
  days: 'days?|d',
  weeks: 'weeks?|wks?|w',
  years: 'years?',
};

/** "15m", "two hours", "half an hour", "day". */
export const LENGTH = String.raw`(?:an? )?(?:(?:${NUMBER_PATTERN}|few|(?:half|quarter(?: of)?)(?: an?)?)(?: of)?[ -]?)?(?:${Object.values(LENGTH_UNITS).join('|')})\b`;

export function lengthOf(words: string): DurationLikeObject {
  const digitsOrWord = new RegExp(NUMBER_PATTERN).exec(words)?.[0];
  const vague =
    Object.entries({ half: 0.5, quarter: 0.25, few: 5 }).find(([word]) =>
      words.includes(word),
    )?.[1] ?? 1;
  const count = (digitsOrWord === undefined ? undefined : numberIn(digitsOrWord)) ?? vague;
  const unit = Object.entries(LENGTH_UNITS).find(([, names]) =>
    new RegExp(`(?<![a-z])(?:${names})$`).test(words),
  );
  // Days are counted in hours, so that "the last day" is 24 hours across a change of clocks too.
  return unit?.[0] === 'days' ? { hours: count * 24 } : { [unit?.[0] ?? 'minutes']: count };
}

function whole(unit: 'day' | 'week' | 'month', within: DateTime): Period {
  const from = within.startOf(unit);
  return { from, to: from.plus({ [unit]: 1 }) };
}

function latestWeekday(weekday: number, now: DateTime, beforeToday: boolean): DateTime {
  const day = now.set({ weekday: weekday as WeekdayNumbers });
  return day > now || (beforeToday && day.hasSame(now, 'day')) ? day.minus({ weeks: 1 }) : day;
}

const DAYS: Wording[] = [
  {
    pattern: '(?:the )?day before yesterday',
    resolve: (_, now) => whole('day', now.minus({ days: 2 })),
  },
  { pattern: 'yesterday', resolve: (_, now) => whole('day', now.minus({ days: 1 })) },
  { pattern: '(?:earlier |so far )?today(?: so far)?', resolve: (_, now) => whole('day', now) },
  {
    pattern: `(?:last |this )?(?:${WEEKDAYS.join('|')})`,
    resolve(words, now) {
      const weekday = WEEKDAYS.findIndex((name) => words.endsWith(name)) + 1;
      return whole('day', latestWeekday(weekday, now, words.startsWith('last')));
    },
  },
  {
    pattern: String.raw`\d{4}-\d\d-\d\d`,
    resolve: (words, now) => whole('day', DateTime.fromISO(words, { zone: now.zone })),
  },
  {
    pattern: String.raw`(?:${MONTH} ${DAY_OF_MONTH}|(?:the )?${DAY_OF_MONTH}(?: of)? ${MONTH})(?:,? 20\d\d)?`,
    resolve(words, now) {
      const [day, year] = (words.match(/\d+/g) ?? []).map(Number);
      const month = MONTHS.findIndex((name) => words.includes(name.slice(0, 3))) + 1;
      const date = DateTime.fromObject({ year: year ?? now.year, month, day }, { zone: now.zone });
      return whole('day', year === undefined && date > now ? date.minus({ years: 1 }) : date);
    },
  },
];

const HOURS_OF = {
  morning: [0, 12],
  afternoon: [12, 18],
  evening: [18, 24],
  night: [18, 30],
} as const;

/** "Last night" runs from the evening before until six in the morning. */
function partOfDay(day: DateTime, part: keyof typeof HOURS_OF): Period {
  const at = (hour: number) =>
    day
      .startOf('day')
      .plus({ days: Math.floor(hour / 24) })
      .set({ hour: hour % 24 });
  return { from: at(HOURS_OF[part][0]), to: at(HOURS_OF[part][1]) };
}

const PARTS = Object.keys(HOURS_OF) as (keyof typeof HOURS_OF)[];

const WORDINGS: Wording[] = [
  {
    pattern: 'last night|overnight',
    resolve: (_, now) => partOfDay(now.minus({ days: 1 }), 'night'),
  },
  { pattern: 'tonight', resolve: (_, now) => partOfDay(now.minus({ hours: 18 }), 'night') },
  ...PARTS.flatMap((part): Wording[] => [
    {
      pattern: `this ${part}`,
      resolve: (_, now) => partOfDay(now.minus({ hours: HOURS_OF[part][0] }), part),
    },
    ...DAYS.map((day): Wording => ({
      pattern: `(?:${day.pattern}) ${part}`,
      resolve: (words, now) =>
        partOfDay(day.resolve(words.slice(0, -part.length - 1), now).from, part),
    })),
  ]),
  ...DAYS,
  {
    pattern: '(?:the|this|last) weekend',
    resolve(words, now) {
      const before = words.startsWith('last') && now.weekday >= 6 ? now.minus({ days: 2 }) : now;
      const from = latestWeekday(6, before, false).startOf('day');
      return { from, to: from.plus({ days: 2 }) };
    },
  },
  { pattern: 'this week', resolve: (_, now) => whole('week', now) },
  { pattern: 'this month', resolve: (_, now) => whole('month', now) },
];

/** A stretch of the calendar: "yesterday", "Friday afternoon", "Dec 18". */
export const PERIOD = `(?:${WORDINGS.map(({ pattern }) => pattern).join('|')})`;

const RESOLVERS = WORDINGS.map((wording) => ({
  wording,
  exact: new RegExp(`^(?:${wording.pattern})$`),
}));

export function periodOf(words: string, now: DateTime): Period | undefined {
  return RESOLVERS.find(({ exact }) => exact.test(words))?.wording.resolve(words, now);
}
