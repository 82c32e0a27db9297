import { expect, it, vi } from 'vitest';
import { ENTRIES, entryOf, setUp } from '@/test/qdrant/retriever-harness';
import { collectionsOf, newStore, qdrant, startRelay } from '@/test/qdrant/server-access';
import { temporaryFolder } from '@/test/temporary-folder';

const describeCollection = (name) => qdrant.call((client) => client.getCollection(name));
const modelBehind = async (alias) =>
  (await describeCollection(alias)).config.metadata.embedders.dense;
const recovery = (retriever) => vi.waitUntil(() => retriever.status.state === 'ready', 30_000);

it('records its embedders, names its vectors and indexes its filters', async () => {
  const store = newStore();
  await (await setUp(store)).settle();
  expect(await describeCollection(store.QDRANT_COLLECTION)).toMatchObject({
    points_count: 4,
    config: {
      params: {
        vectors: { dense: { size: 64, distance: 'Cosine' } },
        sparse_vectors: { sparse: { modifier: 'idf' } },
      },
      metadata: {
        embedders: {
          dense: expect.stringContaining('text-embedding-3-large'),
          sparse: expect.stringContaining('bm25'),
        },
      },
    },
    payload_schema: { topic: { data_type: 'keyword' }, sourceId: { data_type: 'keyword' } },
  });
});

it('makes one call for a hybrid search', async () => {
  const relay = await startRelay();
  const { best } = await (await setUp({ ...newStore(), QDRANT_URL: relay.url })).settle();
  relay.calls.length = 0;
  expect(await best('sluggish')).toBe('latency');
  expect(relay.calls).toEqual(['POST /relay/collections//points/query']);
});

it('turns the alias only when the new collection is complete, then drops the old one', async () => {
  const store = newStore();
  const alias = store.QDRANT_COLLECTION;
  const { start, settle, hold } = await setUp(store);
  await (await settle()).retriever.close();
  await (await settle(ENTRIES, { QDRANT_COLLECTION: `${alias}-neighbour` })).retriever.close();

  const { reached, release } = hold((input) => input.length > 1);
  const { retriever } = await start(ENTRIES, { BASSET_EMBEDDING_MODEL: 'other' });
  await reached;
  expect(await collectionsOf(alias)).toHaveLength(3);
  expect(await modelBehind(alias)).toContain('text-embedding-3-large');

  release();
  await retriever.settled();
  expect(await modelBehind(alias)).toContain('other');
  expect(await collectionsOf(alias)).toHaveLength(2);
  expect(await collectionsOf(`${alias}-neighbour`)).toHaveLength(1);
});

it('needs no vectors on disk for what the collection holds', async () => {
  const { settle, server } = await setUp(newStore());
  await (await settle()).retriever.close();
  server.takeInputs();
  const { best } = await settle(ENTRIES, { BASSET_DATA_DIR: temporaryFolder() });
  expect(server.requests).toEqual([]);
  expect(await best('sluggish')).toBe('latency');
});

it('starts while Qdrant is down, and recovers unaided', async () => {
  const relay = Object.assign(await startRelay(), { isDown: true });
  const { settle, warn } = await setUp({ ...newStore(), QDRANT_URL: relay.url });
  const { retriever, best } = await settle();
  expect(retriever.status).toMatchObject({
    state: 'degraded',
    problem: 'Qdrant could not be reached. Check QDRANT_URL.',
  });
  expect(await best('slow')).toBe('latency');

  relay.isDown = false;
  await recovery(retriever);
  expect(await best('sluggish')).toBe('latency');
  expect(warn.mock.calls.flat().filter((line) => line.includes('Qdrant'))).toHaveLength(1);
});

it("keeps an outage's changes, its own and another process's", async () => {
  const [relay, store] = [await startRelay(), newStore()];
  const { settle } = await setUp(store);
  const truth = [...ENTRIES];
  const { retriever, best } = await settle(truth, { QDRANT_URL: relay.url });

  relay.isDown = true;
  expect(await best('slow')).toBe('latency');
  truth.push(entryOf('theirs', 'Zebra.'));
  await settle(truth);
  truth[0] = entryOf('ours', 'Yak.');
  await retriever.put([truth[0]]);
  await retriever.remove(['whole']);
  expect(await best('yak')).toBe('ours');

  relay.isDown = false;
  await recovery(retriever);
  const hits = await retriever.search('anything', { limit: 9, mode: 'dense' });
  expect(hits.map(({ id }) => id).sort()).toEqual(['latency', 'ours', 'parts', 'theirs']);
});

it('builds a lost collection again from the vectors on disk', async () => {
  const store = newStore();
  const { settle, server } = await setUp(store);
  const { retriever, best } = await settle();
  const [name] = await collectionsOf(store.QDRANT_COLLECTION);
  await qdrant.call((client) => client.deleteCollection(name));

  expect(await best('slow')).toBe('latency');
  server.takeInputs();
  await recovery(retriever);
  expect(server.requests).toEqual([]);
  expect(await describeCollection(store.QDRANT_COLLECTION)).toMatchObject({ points_count: 4 });
});
