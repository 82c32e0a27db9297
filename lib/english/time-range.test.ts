import { expect, it } from 'vitest';
import { findTimeRange, spotTimeRange } from './time-range';

// A Wednesday, 14:20 in New York, three days after the clocks went forward.
const clock = { now: new Date('2026-03-11T18:20:00Z'), timeZone: 'America/New_York' };
const NOW = '03-11T18:20';

it.each([
  ['in the last 15 minutes', '03-11T18:05', NOW],
  ['last 2h', '03-11T16:20', NOW],
  ['over the past hour', '03-11T17:20', NOW],
  ['in the last half hour', '03-11T17:50', NOW],
  ['past forty-five mins', '03-11T17:35', NOW],
  ['for the last couple of days', '03-09T18:20', NOW],
  ['last 4 days', '03-07T18:20', NOW],
  ['10 minutes ago', '03-11T18:10', NOW],
  ['since an hour ago', '03-11T17:20', NOW],
  ['today', '03-11T04:00', NOW],
  ['Yesterday', '03-10T04:00', '03-11T04:00'],
  ['on Sunday', '03-08T05:00', '03-09T04:00'],
  ['last Wednesday', '03-04T05:00', '03-05T05:00'],
  ['this morning', '03-11T04:00', '03-11T16:00'],
  ['yesterday afternoon', '03-10T16:00', '03-10T22:00'],
  ['last night', '03-10T22:00', '03-11T10:00'],
  ['over the weekend', '03-07T05:00', '03-09T04:00'],
  ['this week', '03-09T04:00', NOW],
  ['since 9am', '03-11T13:00', NOW],
  ['since 11pm', '03-11T03:00', NOW],
  ['since midnight', '03-11T04:00', NOW],
  ['since Monday', '03-09T04:00', NOW],
  ['since 09:30 UTC', '03-11T09:30', NOW],
  ['since 9am UTC+2', '03-11T07:00', NOW],
  ['at 14:00 Europe/London', '03-11T13:45', '03-11T14:15'],
  ['at 3pm Berlin time', '03-11T13:45', '03-11T14:15'],
  ['within 5 minutes of 13:30', '03-11T17:25', '03-11T17:35'],
  ['for 10 minutes after 1pm', '03-11T17:00', '03-11T17:10'],
  ['before 9am', '03-11T04:00', '03-11T13:00'],
  ['yesterday after 6pm', '03-10T22:00', '03-11T04:00'],
  ['between 2 and 3pm yesterday', '03-10T18:00', '03-10T19:00'],
  ['between 11 and 1pm', '03-11T15:00', '03-11T17:00'],
  ['between 2pm and 3pm', '03-11T18:00', NOW],
  ['yesterday from 10:00 to 10:30 UTC', '03-10T10:00', '03-10T10:30'],
  ['from 11pm to 1am', '03-11T03:00', '03-11T05:00'],
  ['between Monday and Tuesday', '03-09T04:00', '03-11T04:00'],
  ['around 2am last night', '03-11T05:45', '03-11T06:15'],
  ['on March 3rd', '03-03T05:00', '03-04T05:00'],
  ['on 2026-02-01', '02-01T05:00', '02-02T05:00'],
  ['since 2026-03-11T10:00:00Z', '03-11T10:00', NOW],
])('reads "%s"', (words, from, to) => {
  const question = `errors ${words} in prod`;
  const { start, end, range } = spotTimeRange(question, clock);
  expect(question.slice(start, end)).toBe(words);
  expect(range).toMatchObject({ from: `2026-${from}:00.000Z`, to: `2026-${to}:00.000Z` });
});

it('starts the day in the time zone of the user', () => {
  expect(findTimeRange('today', { ...clock, timeZone: 'Asia/Tokyo' }).from).toBe(
    '2026-03-11T15:00:00.000Z',
  );
});

it.each([
  'requests between 1 and 3 seconds',
  'requests that last 5 seconds',
  'logs containing "last 5 minutes"',
  'calls to /reports/today',
  'host monday-01',
  'traffic from 2001:db8::10:30',
  'errors on February 30',
  'errors since 25:99',
  'errors at 3pm Narnia time',
  'errors before yesterday',
  'errors on 2031-01-01',
  'errors in the last 99999999999999 days',
])('finds no range in "%s"', (question) => {
  expect(findTimeRange(question, clock)).toBeNull();
});
