import { expect, it } from 'vitest';
import { Pace } from './pace';

it('estimates nothing before there is a pace', () => {
  expect(new Pace().measure(5, 10, 0)).toEqual({ done: 5, total: 10, secondsLeft: null });
});

it('goes by recent progress, not by a fast start', () => {
  const pace = new Pace();
  pace.measure(1, 1000, 0);
  const estimates = Array.from({ length: 31 }, (_, second) =>
    pace.measure(900 + second, 1000, 1000 * (second + 1)),
  );
  expect(estimates.at(-1).secondsLeft).toBe(70);
});

it('leaves out a slow start-up', () => {
  const pace = new Pace();
  pace.measure(0, 21, 0);
  expect(pace.measure(1, 21, 9000).secondsLeft).toBeNull();
  expect(pace.measure(11, 21, 10_000).secondsLeft).toBe(1);
});
