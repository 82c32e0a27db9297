import { expect, test } from 'vitest';
import { timeLeft } from './time-left';

test.each([
  [null, 'estimating the time left'],
  [0, 'a few seconds left'],
  [41, 'about 45 s left'],
  [56, 'about 1 min left'],
  [3590, 'about 1 h 0 min left'],
])('%s seconds is "%s"', (seconds, text) => {
  expect(timeLeft(seconds)).toBe(text);
});
