import { expect, it } from 'vitest';
import { compareSearches } from './equivalence';
import { evaluate } from './evaluate';
import { parse } from './parse';

const trees = (...queries) => queries.map((query) => parse(query).tree);

it.each([
  ['a:1 b:2', 'b:2 AND a:1'],
  ['env:(a OR b)', 'env:b OR env:"a"'],
  ['-@a:(1 OR 2)', '-@a:1 -@a:2'],
  ['@a:[500 TO 599]', '@a:(>499 <600)'],
  ['@a:>2s', '@a:>2000000000'],
  ['@a:404', '@a:404 @a:[400 TO 499]'],
  ['Retry', '"retry"'],
  ['CIDR(@ip,10.0.0.0/8)', 'CIDR(@ip,10.0.0.0/9,10.128.0.0/9)'],
])('%s selects the same as %s', (a, b) => {
  expect(compareSearches(...trees(a, b))).toEqual({ verdict: 'same' });
});

it.each([
  ['service:api', '@service:api'],
  ['service:api', 'service:api*'],
  ['service:api', 'service:api env:*'],
  ['@a:>2', '@a:>=2'],
  ['@a:>=500', '@a:[500 TO 599]'],
  ['-@a:[200 TO 299]', '@a:(<200 OR >299)'],
  ['"disk full"', 'disk full'],
  ['a b', 'a b c'],
  ['a b OR c', 'a (b OR c)'],
  ['CIDR(@ip,172.16.0.0/12)', '@ip:172.16.*'],
])('an event tells %s from %s', (a, b) => {
  const [first, second] = trees(a, b);
  const { verdict, event } = compareSearches(first, second);
  expect(verdict).toBe('different');
  expect(evaluate(first, event)).not.toBe(evaluate(second, event));
});

it('does not claim a verdict that it could not reach', () => {
  const query = Array.from({ length: 30 }, (_, index) => `@a${index}:x`).join(' ');
  expect(compareSearches(...trees(query, `${query} @last:x`))).toEqual({ verdict: 'unknown' });
});
