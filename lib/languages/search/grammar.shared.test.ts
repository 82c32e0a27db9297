import { expect, it } from 'vitest';
import { shape } from '@/test/search-shape';
import { sharedRows } from '@/test/shared-files';
import { evaluate } from './evaluate';
import { parse } from './parse';
import { print } from './print';

it('agrees with every match case', () => {
  const cases = sharedRows('real-queries/match-cases.jsonl');
  expect(cases.length).toBeGreaterThan(0);
  expect(cases.filter((row) => evaluate(parse(row.query).tree, row.event) !== row.matches)).toEqual(
    [],
  );
});

it('prints every valid real query back to the same tree', () => {
  const valid = sharedRows('real-queries/logs.jsonl')
    .map((row) => parse(row.text))
    .filter(({ problems }) => problems.length === 0);
  expect(valid.length).toBeGreaterThan(0);
  for (const { tree } of valid) expect(shape(parse(print(tree)).tree)).toBe(shape(tree));
});
