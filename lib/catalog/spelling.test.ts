import { expect, it } from 'vitest';
import { editDistance } from './spelling';

it.each([
  ['service', 'service', 0],
  ['servce', 'service', 1],
  ['serivce', 'service', 1],
  ['sarvica', 'service', 2],
  ['source', 'service', Infinity],
  ['', 'service', Infinity],
])('%s to %s is %d', (a, b, distance) => {
  expect(editDistance(a, b, 2)).toBe(distance);
});
