import { describe, expect, it } from 'vitest';
import { countRequest } from './rate-limit';

/** For each request, 0 if it is let in, or else the seconds that it is told to wait. */
function waits(limit, requests) {
  const log = new Map();
  return requests.map(([caller, seconds]) => {
    try {
      countRequest(log, caller, limit, seconds * 1000);
      return 0;
    } catch (error) {
      return error.retryAfterSeconds;
    }
  });
}

describe('countRequest', () => {
  it('slides its window, and does not count refusals', () => {
    const requests = [0, 20, 30, 59.5, 60, 61].map((time) => ['a', time]);
    expect(waits(2, requests)).toEqual([0, 0, 30, 1, 0, 19]);
  });

  it('counts each caller apart', () => {
    expect(
      waits(
        1,
        ['a', 'b', 'a'].map((caller) => [caller, 0]),
      ),
    ).toEqual([0, 0, 60]);
  });

  it('has no limit at 0', () => {
    expect(waits(0, Array(3).fill(['a', 0]))).toEqual([0, 0, 0]);
  });
});
