import { beforeEach, expect, it } from 'vitest';
import type { IndexRecipe, SearchIndex } from '@/lib/retrieval/search-index';
import { chunkOf } from './retriever-harness';

function point(id: string, terms: Record<number, number>, dense?: number[], fields = {}) {
  return {
    chunk: chunkOf(id, id, fields),
    stamp: `stamp-${id}`,
    vectors: {
      sparse: { indices: Object.keys(terms).map(Number), values: Object.values(terms) },
      dense: dense && Float32Array.from(dense),
    },
  };
}

const sparse = (term: number) =>
  ({ using: 'sparse', vector: { indices: [term], values: [1] } }) as const;
const dense = (...values: number[]) =>
  ({ using: 'dense', vector: Float32Array.from(values) }) as const;
const hit = (id: string, score: number) => ({ id, score: expect.closeTo(score, 4) });

const RECIPE = { dense: 'toy', sparse: 'toy', idf: true };
const ALL = { limit: 9 };
const POINTS = [
  point('a', { 1: 2 }, [3, 4]),
  point('b', { 1: 1, 2: 1 }, [0, 9], { topic: 'rum', sourceId: 'wiki' }),
  point('c', { 0xffffffff: 1 }, undefined, { topic: 'rum' }),
];
const fusion = (depth: number) => ({
  using: 'fusion' as const,
  rankings: [
    { ranking: sparse(1), weight: 3 },
    { ranking: dense(0, 1), weight: 0.5 },
  ],
  k: 2,
  depth,
});

/** What every index must do, with scores worked out from the formulas. */
export function indexContract(newIndex: (recipe: IndexRecipe) => SearchIndex) {
  let index: SearchIndex;
  async function filled(recipe: IndexRecipe) {
    const created = newIndex(recipe);
    await created.create(2);
    await created.upsert(POINTS);
    return created;
  }
  const ids = async (...args: Parameters<SearchIndex['query']>) =>
    (await index.query(...args)).map(({ id }) => id);

  beforeEach(async () => {
    index = await filled(RECIPE);
  });

  it('lists nothing before it is created, and then every stamp', async () => {
    expect(await newIndex(RECIPE).contents()).toBeNull();
    const many = Array.from({ length: 1100 }, (_, at) => point(`p${at}`, { 5: 1 }));
    await index.upsert(many);
    expect(await index.contents()).toEqual({
      dimensions: 2,
      stamps: new Map([...POINTS, ...many].map(({ chunk, stamp }) => [chunk.id, stamp])),
    });
    await index.remove(many.map(({ chunk }) => chunk.id));
    expect((await index.contents())?.stamps.size).toBe(3);
  });

  it('gives a chunk back whole', async () => {
    const odd = point('ログ/#1', { 7: 1 }, undefined, { text: '"\\\n🐕\0', position: 12 });
    await index.upsert([odd]);
    expect(await index.query(sparse(7), ALL)).toEqual([
      { ...odd.chunk, score: expect.any(Number) },
    ]);
  });

  it('multiplies sparse weights by IDF, and leaves out points with no term in common', async () => {
    const idf = Math.log(1 + 1.5 / 2.5);
    expect(await index.query(sparse(1), ALL)).toMatchObject([hit('a', 2 * idf), hit('b', idf)]);
    expect(await ids(sparse(0xffffffff), ALL)).toEqual(['c']);
    expect(await ids(sparse(7), ALL)).toEqual([]);
    expect(await ids({ using: 'sparse', vector: { indices: [], values: [] } }, ALL)).toEqual([]);
  });

  it('leaves learned weights as they are', async () => {
    const learned = await filled({ ...RECIPE, idf: false });
    expect(await learned.query(sparse(1), ALL)).toMatchObject([hit('a', 2), hit('b', 1)]);
  });

  it('ranks by cosine the points that have a dense vector', async () => {
    expect(await index.query(dense(0, 2), ALL)).toMatchObject([hit('b', 1), hit('a', 0.8)]);
    expect(await index.query(dense(0, -2), { limit: 1 })).toMatchObject([hit('a', -0.8)]);
  });

  it('fuses by weighted reciprocal rank, to the given depth', async () => {
    expect(await index.query(fusion(9), ALL)).toMatchObject([
      hit('a', 3 / 4 + 1 / 5),
      hit('b', 3 / 5 + 1 / 3),
    ]);
    expect(await index.query(fusion(1), ALL)).toMatchObject([hit('a', 3 / 4), hit('b', 1 / 3)]);
  });

  it.each([
    [{ topics: ['rum'] }, ['b']],
    [{ sourceIds: ['docs'] }, ['a']],
    [{ topics: ['rum', 'logs'], sourceIds: ['wiki'] }, ['b']],
    [{ topics: ['rum'], sourceIds: ['docs'] }, []],
    [{ topics: [], sourceIds: ['wiki'] }, ['b']],
  ])('applies %o before any limit', async (filter, expected) => {
    for (const query of [sparse(1), dense(0, 1), fusion(1)]) {
      expect(await ids(query, { limit: 1, filter })).toEqual(expected);
    }
  });

  it('takes IDF over the whole index under a filter', async () => {
    expect(await index.query(sparse(1), { limit: 9, filter: { topics: ['rum'] } })).toMatchObject([
      hit('b', Math.log(1 + 1.5 / 2.5)),
    ]);
  });

  it('forgets both vectors of a point that is replaced', async () => {
    await index.upsert([point('a', { 3: 1 })]);
    expect(await ids(sparse(1), ALL)).toEqual(['b']);
    expect(await ids(dense(0, 1), ALL)).toEqual(['b']);
    expect(await ids(sparse(3), ALL)).toEqual(['a']);
  });

  it('removes points, and overlooks unknown ids', async () => {
    await index.remove(['a', 'unknown']);
    expect(await ids(fusion(9), ALL)).toEqual(['b']);
  });
}
