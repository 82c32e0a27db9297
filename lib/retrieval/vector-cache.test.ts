import { statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { temporaryFolder } from '@/test/temporary-folder';
import { VectorCache } from './vector-cache';

const MODEL = { model: 'tiny', dimensions: 2 };

it('keeps vectors by text and by model', async () => {
  const folder = temporaryFolder();
  await (await VectorCache.open(folder, MODEL)).add('a', Float32Array.of(0.1, -2));

  const reopened = await VectorCache.open(folder, MODEL);
  expect(reopened.get('a')).toEqual(Float32Array.of(0.1, -2));
  expect(reopened.get('b')).toBeUndefined();
  expect((await VectorCache.open(folder, { ...MODEL, model: 'other' })).get('a')).toBeUndefined();
});

it('drops half a record and carries on', async () => {
  const folder = temporaryFolder();
  const cache = await VectorCache.open(folder, MODEL);
  await cache.add('whole', Float32Array.of(1, 2));
  await cache.add('cut', Float32Array.of(3, 4));
  const file = join(folder, 'tiny-2.bin');
  truncateSync(file, statSync(file).size - 3);
  await (await VectorCache.open(folder, MODEL)).add('later', Float32Array.of(5, 6));

  const reopened = await VectorCache.open(folder, MODEL);
  expect(['whole', 'cut', 'later'].map((text) => reopened.get(text)?.[0])).toEqual([
    1,
    undefined,
    5,
  ]);
});
