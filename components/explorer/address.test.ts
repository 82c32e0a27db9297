import { parse } from 'node:querystring';
import { expect, test } from 'vitest';
import { explorerAddress, readAddress } from './address';

test('a state survives its address', () => {
  const state = {
    ...readAddress({}),
    view: 'compare' as const,
    q: '@a.b:"c & d" #1 + ',
    topics: ['logs' as const, 'rum' as const],
    page: 'p',
    skip: 50,
  };
  const { search } = new URL(explorerAddress(state), 'http://localhost');
  expect(readAddress(parse(search.slice(1)))).toEqual(state);
});

test('what is unknown is dropped', () => {
  const state = readAddress({ view: 'x', topic: ['y'], origin: 'z', skip: '-1', other: '1' });
  expect(explorerAddress(state)).toBe('/docs');
});
