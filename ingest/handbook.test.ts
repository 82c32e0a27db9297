import { expect, it } from 'vitest';
import { getLanguage } from '@/lib/languages/registry';
import { handbookEntries } from './handbook-entries';

const examples = (await handbookEntries()).flatMap(({ chunk }) =>
  [...chunk.text.matchAll(/^```query\n([^]*?)\n```/gm)].flatMap(([, block]) => block.split('\n')),
);

it('has examples to check', () => {
  expect(examples.length).toBeGreaterThan(50);
});

it.each(examples)('has no error or warning in %s', (query) => {
  const diagnostics = getLanguage('logs').check(query);
  expect(diagnostics.filter(({ severity }) => severity !== 'hint')).toEqual([]);
});
