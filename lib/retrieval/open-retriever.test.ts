import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { startModelServer } from '@/test/model-server';
import { retrieverContract } from '@/test/qdrant/retriever-contract';
import { ENTRIES, entryOf, setUp } from '@/test/qdrant/retriever-harness';

const FAKED = { toFake: ['setTimeout', 'clearTimeout', 'Date'] };

describe('the contract', () => retrieverContract(() => ({})));

it('embeds gists with the packaged model when there is no key', async () => {
  const { settle, server } = await setUp({ OPENAI_API_KEY: '' });
  const { retriever, best } = await settle([
    { ...entryOf('speed', 'Unrelated.'), gist: 'Pages take long to load.' },
    entryOf('login', 'A wrong password.'),
  ]);
  expect(retriever.status).toMatchObject({ state: 'ready', model: 'use-lite-1' });
  expect(await best('the website is slow')).toBe('speed');
  expect(server.requests).toEqual([]);
});

it('asks a server with no embeddings route once, and searches by keyword', async () => {
  const model = await startModelServer();
  onTestFinished(() => model.close());
  const { settle, warn } = await setUp({ OPENAI_BASE_URL: model.url });
  const { retriever, best } = await settle();
  await retriever.put([entryOf('new', 'Yak.')]);
  await retriever.settled();

  expect([await best('slow'), await best('yak', 'dense')]).toEqual(['latency', 'new']);
  expect(retriever.status.state).toBe('degraded');
  expect(model.requests).toHaveLength(1);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('BASSET_EMBEDDINGS'));
});

it.each([
  ['a refusal', { status: 401 }, /refused the key/],
  ['a page of HTML', { body: '<html>' }, /not one vector for each/],
  ['no vectors', { body: { data: [] } }, /not one vector for each/],
  ['an empty vector', { body: { data: [{ embedding: [] }] } }, /empty/],
  ['zeros', { body: { data: [{ embedding: Array(64).fill(0) }] } }, /all zero/],
  ['an overflow', { body: { data: [{ embedding: Array(64).fill(1e300) }] } }, /not finite/],
  ['another length', { body: { data: [{ embedding: [1, 2] }] } }, /2 dimensions.* has 64/],
])('stores nothing from %s, and recovers', async (_, reply, problem) => {
  vi.useFakeTimers(FAKED);
  const { settle, server } = await setUp();
  const { retriever, best } = await settle(ENTRIES.slice(0, 2));
  server.intercept(() => reply);
  await retriever.put([ENTRIES[2]]);
  await retriever.settled();
  expect(retriever.status).toMatchObject({ state: 'degraded', embedded: 2 });
  expect(retriever.status.problem).toMatch(problem);
  expect(await best('slow')).toBe('latency');

  server.intercept();
  vi.advanceTimersByTime(30_000);
  await retriever.settled();
  expect(await best('sluggish')).toBe('latency');
  expect(retriever.status).toMatchObject({ state: 'ready', embedded: 3 });
});

it('stops waiting for a stalled embedder, and spares the next searches the wait', async () => {
  vi.useFakeTimers(FAKED);
  const { settle, hold, server } = await setUp();
  const { retriever, best } = await settle();
  server.takeInputs();
  const { reached, release } = hold(() => true);

  const waiting = best('slow');
  await reached;
  vi.advanceTimersByTime(2000);
  expect([await waiting, await best('cache')]).toEqual(['latency', 'redis']);
  expect(server.takeInputs()).toEqual(['slow']);
  expect(retriever.status.state).toBe('degraded');

  release();
  vi.advanceTimersByTime(30_000);
  expect([await best('sluggish'), await best('sluggish')]).toEqual(['latency', 'latency']);
  expect(server.takeInputs()).toEqual(['sluggish']);
  expect(retriever.status.state).toBe('ready');
});

it('is still indexing when only a query has failed', async () => {
  const { settle, server } = await setUp();
  const { retriever, best } = await settle();
  server.intercept(({ input }) => (input[0] === 'slow' ? { status: 401 } : new Promise(() => {})));
  await retriever.put([entryOf('new', 'Yak.')]);
  expect(await best('slow')).toBe('latency');
  expect(retriever.status).toMatchObject({ state: 'indexing', problem: expect.any(String) });
});

it('opens and searches when Qdrant cannot answer', async () => {
  const { settle, server } = await setUp();
  const { retriever, best } = await settle(ENTRIES, { QDRANT_URL: server.url });
  expect(retriever.status).toMatchObject({ state: 'degraded', store: 'qdrant' });
  expect(retriever.status.problem).toBe('Qdrant failed (HTTP 404). Check QDRANT_URL.');
  expect(await best('slow')).toBe('latency');
});

it.each([
  { BASSET_EMBEDDINGS: 'local', BASSET_EMBEDDING_MODEL: './absent' },
  { BASSET_SPARSE: 'splade', BASSET_SPLADE_MODEL: './absent' },
])('says how to add the ONNX runtime for %o', async (env) => {
  const { retriever, best } = await (await setUp(env)).settle();
  expect(retriever.status.problem).toMatch(/npm install --prefix ".+onnx-runtime" /);
  expect(await best('slow')).toBe('latency');
});
