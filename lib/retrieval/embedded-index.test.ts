import { beforeEach, expect, it } from 'vitest';
import { EmbeddedIndex } from './embedded-index';

function point(id: string, terms: Record<number, number>, dense?: number[]) {
  return {
    chunk: { id, url: '', title: '', heading: '', text: id },
    vectors: {
      sparse: { indices: Object.keys(terms).map(Number), values: Object.values(terms) },
      dense: dense && Float32Array.from(dense),
    },
  };
}

const sparse = (term: number) => ({ using: 'sparse', vector: { indices: [term], values: [1] } });
const dense = (...values: number[]) => ({ using: 'dense', vector: Float32Array.from(values) });
const hit = (id: string, score: number) => ({ id, score: expect.closeTo(score, 6) });

let index;
beforeEach(async () => {
  index = new EmbeddedIndex();
  await index.upsert([
    point('a', { 1: 2 }, [3, 4]),
    point('b', { 1: 1, 2: 1 }, [0, 9]),
    point('c', { 3: 1 }),
  ]);
});

it('multiplies sparse weights by IDF, and leaves out points with no term in common', async () => {
  const idf = Math.log(1 + 1.5 / 2.5);
  expect(await index.query(sparse(1), 9)).toMatchObject([hit('a', 2 * idf), hit('b', idf)]);
  expect(await index.query(sparse(7), 9)).toEqual([]);
});

it('ranks by cosine the points that have a dense vector', async () => {
  expect(await index.query(dense(0, 2), 9)).toMatchObject([hit('b', 1), hit('a', 0.8)]);
  expect(await index.query(dense(0, 2), 1)).toMatchObject([{ id: 'b' }]);
});

it("fuses with Qdrant's weighted formula, to the given depth", async () => {
  const rankings = [
    { ranking: sparse(1), weight: 3 },
    { ranking: dense(0, 1), weight: 1 },
  ];
  expect(await index.query({ using: 'fusion', rankings, k: 2, depth: 9 }, 9)).toMatchObject([
    hit('b', 3 / 5 + 1 / 2),
    hit('a', 3 / 4 + 1 / 3),
  ]);
  expect(await index.query({ using: 'fusion', rankings, k: 2, depth: 1 }, 9)).toMatchObject([
    hit('a', 3 / 4),
    hit('b', 1 / 2),
  ]);
});

it('forgets the terms of a point that is replaced', async () => {
  await index.upsert([point('a', { 3: 1 })]);
  expect(await index.query(sparse(1), 9)).toMatchObject([hit('b', Math.log(1 + 2.5 / 1.5))]);
  expect(await index.query(sparse(3), 9)).toMatchObject([{ id: 'a' }, { id: 'c' }]);
});
