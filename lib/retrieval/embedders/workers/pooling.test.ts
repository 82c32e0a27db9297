import { expect, it } from 'vitest';
import { meanOfTokens, spladeTerms } from './pooling.js';

const rows = { data: Float32Array.of(1, -2, 0, 3, -4, 8), width: 3 };

it('averages the tokens', () => {
  expect(meanOfTokens(rows)).toEqual(Float32Array.of(2, -3, 4));
});

it('weighs each term by the log of its highest positive logit', () => {
  expect(spladeTerms(rows)).toEqual({
    indices: [2, 0],
    values: [expect.closeTo(Math.log(9), 5), expect.closeTo(Math.log(4), 5)],
  });
});
