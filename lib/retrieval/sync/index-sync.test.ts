import { expect, it } from 'vitest';
import { ENTRIES, entryOf, setUp } from '@/test/qdrant/retriever-harness';

const POISON = entryOf('poison', 'Hemlock.');

it.each([
  ['first', [POISON, ...ENTRIES]],
  ['last', [...ENTRIES, POISON]],
  ['alone', [POISON]],
])('leaves a refused text that comes %s to keywords, and asks no more', async (_, entries) => {
  const { settle, server } = await setUp();
  server.intercept(({ input }) => (input.join().includes('Hemlock') ? { status: 400 } : undefined));
  await (await settle(entries)).retriever.close();
  server.takeInputs();

  const { retriever, best } = await settle(entries);
  expect(server.requests).toEqual([]);
  expect(retriever.status).toMatchObject({ state: 'ready', embedded: entries.length });
  expect(await retriever.refusedChunks()).toEqual([POISON.chunk]);
  expect(await best('hemlock', 'sparse')).toBe('poison');
});

it('takes a server that refuses everything for a failure, and resumes when told to', async () => {
  const { settle, server } = await setUp();
  server.intercept(() => ({ status: 400 }));
  const { retriever, best } = await settle();
  expect(retriever.status).toMatchObject({ state: 'degraded', embedded: 0 });
  expect(await retriever.refusedChunks()).toEqual([]);

  server.intercept();
  retriever.retryNow();
  await retriever.settled();
  expect(retriever.status).toMatchObject({ state: 'ready', embedded: 4 });
  expect(await best('sluggish')).toBe('latency');
});
