import { appendFileSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { temporaryFolder } from '@/test/temporary-folder';
import { denseCodec, sparseCodec } from './vector-codecs';
import { VectorFile } from './vector-file';

const newPath = () => join(temporaryFolder(), 'toy.vectors');
const record = (text, ...values) => ({ text, bytes: Float32Array.from(values) });

async function open(path) {
  const file = await VectorFile.open(path);
  onTestFinished(() => file.close());
  return file;
}

async function lastValues(file, ...texts) {
  const stored = await Promise.all(texts.map((text) => file.get(text)));
  return stored.map((bytes) => bytes && denseCodec.decode(bytes).at(-1));
}

it('finds every vector of a file larger than one read', async () => {
  const path = newPath();
  const numbers = Array.from({ length: 300 }, (_, at) => at);
  await (await open(path)).add(numbers.map((at) => record(`${at}`, ...Array(3072).fill(at))));
  expect(await lastValues(await open(path), ...numbers.map(String), 'other')).toEqual([
    ...numbers,
    undefined,
  ]);
});

it.each([
  ['half a record', (path) => truncateSync(path, statSync(path).size - 3), undefined],
  ['a run of zeros', (path) => appendFileSync(path, Buffer.alloc(50)), 4],
])('drops %s and carries on', async (_, damage, second) => {
  const path = newPath();
  await (await open(path)).add([record('first', 1, 2), record('second', 3, 4)]);
  damage(path);
  await (await open(path)).add([record('later', 5, 6)]);
  expect(await lastValues(await open(path), 'first', 'second', 'later')).toEqual([2, second, 6]);
});

it('is shared by two writers', async () => {
  const path = newPath();
  const [one, two] = [await open(path), await open(path)];
  await one.add([record('a', 1)]);
  await two.add([record('b', 2)]);
  await one.add([record('c', 3)]);
  expect(await lastValues(one, 'a', 'b', 'c')).toEqual([1, 2, 3]);
});

it.each([
  { indices: [0xffffffff, 7], values: [0.5, 2] },
  { indices: [], values: [] },
])('keeps the sparse vector %o', async (vector) => {
  const path = newPath();
  await (await open(path)).add([{ text: 'a', bytes: sparseCodec.encode(vector) }]);
  expect(sparseCodec.decode(await (await open(path)).get('a'))).toEqual(vector);
});
