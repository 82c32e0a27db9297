import { describe, expect, it } from 'vitest';
import { entryOf } from '@/test/qdrant/retriever-harness';
import { Corpus } from '../sync/corpus';
import { arrange } from './arrange';
import { exactFirst } from './exact-first';
import { fuse } from './fuse';
import { leanOnKeywords, planFusion } from './fusion-weights';

const hit = (id, score, fields = {}) => ({
  ...entryOf(id, '').chunk,
  pageId: id,
  score,
  ...fields,
});
const idsOf = (hits) => hits.map(({ id }) => id);
const arranged = (hits) => idsOf(arrange(hits, { pageEvidence: true }));

async function corpusOf(texts, fields = {}) {
  const corpus = new Corpus(() => Promise.resolve([]));
  await corpus.put(Object.entries(texts).map(([id, text]) => entryOf(id, text, fields[id])));
  return { corpus, find: async (text) => idsOf(await corpus.search(text, { limit: 9 })) };
}

describe('keywords', () => {
  it('weighs a title over prose, and prose over code, and ignores where a link leads', async () => {
    const { find } = await corpusOf(
      { w: '[x](https://example.com/yak)', x: '```\nyak\n```', y: 'yak', z: 'x' },
      { z: { title: 'Yak' } },
    );
    expect(await find('yak')).toEqual(['z', 'y', 'x']);
  });

  it("finds a chunk by its page's description and path", async () => {
    const { find } = await corpusOf(
      { x: 'x', y: 'y' },
      { x: { description: 'On yaks' }, y: { url: 'https://yak.example/big_zebras.html#yak' } },
    );
    expect([await find('yak'), await find('zebra')]).toEqual([['x'], ['y']]);
  });

  it('prefers words side by side', async () => {
    const { find } = await corpusOf({ x: 'yak brown zebra', y: 'brown yak zebra' });
    expect(await find('yak zebra')).toEqual(['y', 'x']);
  });

  it('finds a synonym, after the word itself', async () => {
    const { find } = await corpusOf({ x: 'Downtimes.', y: 'Silenced.', z: 'Yak.' });
    expect(await find('silencing')).toEqual(['y', 'x']);
    expect(await find('silence_all')).toEqual(['y']);
  });

  it.each([
    ['pipel', ['x']],
    ['pipleine', ['x']],
    ['pipelnes', ['x']],
    ['DD_LOGS_INJ', ['y']],
    ['pipel yak', []],
    ['port', ['z']],
    ['81263', []],
  ])('mends %j only where it is mistyped or unfinished', async (text, ids) => {
    const texts = { x: 'Pipelines, pipeline, portal 81262', y: 'DD_LOGS_INJECTION', z: 'port' };
    expect(await (await corpusOf(texts)).find(text)).toEqual(ids);
  });

  it('forgets the words of a chunk that has changed or gone', async () => {
    const { corpus } = await corpusOf({ x: 'zebra', y: 'zebu' });
    await corpus.put([entryOf('x', 'yak')]);
    expect(corpus.withGuesses('zeb')).toBe('zeb zebu');
    await corpus.remove(['y']);
    expect(corpus.withGuesses('zeb')).toBe('zeb');
  });
});

describe('arrange', () => {
  it("lets other pages ahead of a page's further chunks", () => {
    const page = [10, 9, 8].map((score, at) => hit(`a${at}`, score, { pageId: 'a' }));
    expect(arranged([...page, hit('b', 6), hit('c', 2)])).toEqual(['a0', 'b', 'a1', 'c', 'a2']);
  });

  it('prefers a page that matches in several places', () => {
    expect(arranged([hit('a', 10), hit('b', 9.8), hit('b2', 9, { pageId: 'b' })])[0]).toBe('b');
  });

  it('puts a current page in the place of its older version', () => {
    const hits = [hit('old', 10, { supersededBy: 'new' }), hit('other', 5), hit('new', 2)];
    expect(arranged(hits)).toEqual(['new', 'old', 'other']);
  });

  it('holds built-in chunks back only beside ingested ones', () => {
    const builtin = [10, 9, 8].map((score, at) => hit(`b${at}`, score, { sourceId: 'builtin' }));
    expect(arrange(builtin, { pageEvidence: true })).toEqual(builtin);
    expect(arranged([...builtin, hit('page', 4)])).toEqual(['b0', 'b1', 'page', 'b2']);
  });
});

describe('exactFirst', () => {
  const hits = ['usr id, roll up', 'usr.id_hash', 'USR.ID', 'usr.id, rollup, x-usr'].map(
    (text, at) => hit(String(at), 9 - at, { text }),
  );

  it.each([
    ['@usr.id', '2310'],
    ['.rollup()', '3012'],
    ['what is in usr.id', '1023'],
    ['X-Usr', '3012'],
    ['rollup', '0123'],
  ])('orders %j', (text, order) => {
    expect(idsOf(exactFirst(text, hits)).join('')).toBe(order);
  });
});

it('lets fusion reorder close keyword matches, but not overrule a clear one', () => {
  const keywords = [hit('clear', 20), hit('a', 10), hit('b', 9.9)];
  const dense = [hit('b', 0.9), hit('meant', 0.8)];
  const plan = planFusion('yak', { reach: 'gist', isSparseLearned: false, coverage: 1 });
  const fused = fuse(
    [keywords, dense].map((hits) => ({ hits, weight: 1 })),
    plan.k,
  );
  expect(idsOf(leanOnKeywords(fused, keywords, plan))).toEqual(['clear', 'b', 'a', 'meant']);
});
