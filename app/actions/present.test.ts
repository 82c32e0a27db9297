import { expect, it } from 'vitest';
import { sampleDraft } from '@/test/database';
import { present } from './present';

it('swaps what HTML cannot carry, and keeps every position', () => {
  const query = 'a\ud800 \0 😀 env:qa';
  const shown = present({ ...sampleDraft(), query });
  expect(shown.query).toBe('a\uFFFD \uFFFD 😀 env:qa');
  expect(shown.highlights.at(-1).end).toBe(query.length);
});
