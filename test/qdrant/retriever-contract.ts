import { expect, it, vi } from 'vitest';
import { ENTRIES, entryOf, fillers, setUp, type Env } from './retriever-harness';

const mentions = (word: string) => (input: string[]) => input.some((text) => text.includes(word));

/** What the retriever must do over either store. `newStore` gives the settings of an empty one. */
export function retrieverContract(newStore: () => Env) {
  it('searches by keyword while it embeds, and by meaning afterwards', async () => {
    const { start, hold } = await setUp(newStore());
    const { reached, release } = hold(() => true);
    const { retriever, best } = await start();
    await reached;
    expect(retriever.status).toMatchObject({ state: 'indexing', toEmbed: 4, embedded: 0 });
    expect(await best('slow')).toBe('latency');
    expect(await best('sluggish')).toBeUndefined();

    release();
    await retriever.settled();
    expect(retriever.status).toMatchObject({ state: 'ready', embedded: 4, problem: null });
    expect(await best('sluggish')).toBe('latency');
    expect(await best('sluggish', 'dense')).toBe('latency');
    expect(await best('sluggish', 'sparse')).toBeUndefined();
    expect(await best('@evt.outcome')).toBe('whole');
    expect(await best('  ')).toBeUndefined();
  });

  it('embeds a chunk whole under its headings, unless it has no gist', async () => {
    const { settle, server } = await setUp(newStore());
    const { retriever, best } = await settle();
    expect(server.takeInputs()).toEqual([
      'Doc: whole\n\nSearch @evt.outcome for the result.',
      'Doc: parts\n\nThe outcome of an evt, and each evt outcome.',
      'Doc: latency\n\nSlow slow requests.',
    ]);
    expect(await retriever.search('redis', { limit: 9, mode: 'dense' })).toHaveLength(3);
    expect(await best('redis', 'sparse')).toBe('redis');
  });

  it('explains each result by its three ranks, in the order of search', async () => {
    const { retriever } = await (await setUp(newStore())).settle();
    const explanation = await retriever.explain('sluggish cache', { limit: 4 });
    expect(explanation.sparse).toMatchObject([{ id: 'redis', ranks: { sparse: 1, dense: null } }]);
    expect(explanation.dense[0]).toMatchObject({
      id: 'latency',
      ranks: { sparse: null, dense: 1, fused: 1 },
    });
    for (const mode of ['hybrid', 'dense', 'sparse'] as const) {
      const hits = await retriever.search('sluggish cache', { limit: 4, mode });
      expect(explanation[mode].map(({ id }) => id)).toEqual(hits.map(({ id }) => id));
    }
    const filtered = await retriever.explain('slow evt', { limit: 4, filter: { topics: ['rum'] } });
    expect(Object.values(filtered).flat()).toMatchObject(Array(3).fill({ id: 'latency' }));
  });

  it('makes no call for unchanged or moved chunks, even after a restart', async () => {
    const { settle, server } = await setUp(newStore());
    await (await settle()).retriever.close();
    server.takeInputs();

    const { retriever } = await settle();
    await retriever.put(ENTRIES);
    await retriever.put([entryOf('latency', 'Slow slow requests.', { position: 7 })]);
    await retriever.settled();
    expect(server.requests).toEqual([]);
    expect(await retriever.search('sluggish', { limit: 1 })).toMatchObject([{ position: 7 }]);
  });

  it('catches up with what changed while it was closed', async () => {
    const { settle, server } = await setUp(newStore());
    await (await settle()).retriever.close();
    server.takeInputs();

    const { retriever } = await settle([entryOf('whole', 'Edited.'), ...ENTRIES.slice(2)]);
    expect(server.takeInputs()).toEqual(['Doc: whole\n\nEdited.']);
    const hits = await retriever.search('evt', { limit: 9 });
    expect(hits.map(({ text }) => text).sort()).toEqual(['Edited.', 'Slow slow requests.']);
  });

  it('shows each change at once, and keeps searching by meaning, during a large put', async () => {
    const { settle, hold, server } = await setUp(newStore());
    const { retriever, best } = await settle();
    const { reached, release } = hold(mentions('Filler'));
    await retriever.put([...fillers(900), entryOf('whole', 'Zebra.'), entryOf('new', 'Yak.')]);
    await reached;
    await retriever.remove(['parts']);

    expect(retriever.status).toMatchObject({ state: 'indexing', embedded: 2, toEmbed: 904 });
    expect(await best('zebra')).toBe('whole');
    expect(await best('sluggish')).toBe('latency');
    // Being the only one embedded must not put a chunk ahead of a match by keyword.
    expect(await best('yak')).toBe('new');
    expect(await retriever.search('evt outcome', { limit: 9 })).toMatchObject([{ id: 'latency' }]);

    release();
    await retriever.settled();
    expect(retriever.status).toMatchObject({ state: 'ready', embedded: 904 });
    expect(server.load.peak).toBeLessThanOrEqual(5);
  });

  it('keeps the last version of a chunk that changes while it is being embedded', async () => {
    const { settle, hold } = await setUp(newStore());
    const { retriever } = await settle([]);
    const { reached, release } = hold(mentions('First'));
    await retriever.put([entryOf('a', 'Other.'), entryOf('b', 'First.'), entryOf('c', 'First.')]);
    await reached;
    await retriever.put([entryOf('b', 'Second.')]);
    await retriever.remove(['c']);
    release();
    await retriever.settled();
    expect(await retriever.search('second', { limit: 9, mode: 'dense' })).toMatchObject([
      { text: 'Second.' },
      { text: 'Other.' },
    ]);
  });

  it('resumes a build that was cut off', async () => {
    const { start, settle, hold, server } = await setUp(newStore());
    const { release } = hold(mentions('Filler 299.'));
    const first = await start(fillers(300));
    await vi.waitUntil(() => first.retriever.status.embedded === 288, 30_000);
    await first.retriever.close();
    release();
    server.takeInputs();

    const { retriever } = await settle(fillers(300));
    expect(server.takeInputs()).toHaveLength(12);
    expect(retriever.status).toMatchObject({ state: 'ready', embedded: 300 });
  });

  it("never ranks one model's vectors by another's query", async () => {
    const { start, settle, hold, server } = await setUp(newStore());
    await (await settle()).retriever.close();
    server.takeInputs();

    const { reached, release } = hold(mentions('Slow'));
    const { retriever, best } = await start(ENTRIES, { BASSET_EMBEDDING_MODEL: 'other' });
    await reached;
    expect(await best('slow')).toBe('latency');
    expect((await retriever.explain('slow', { limit: 9 })).dense).toEqual([]);
    release();
    await retriever.settled();
    expect(server.takeInputs()).toHaveLength(3);
    const text = 'Doc: latency\n\nSlow slow requests.';
    expect(await retriever.search(text, { limit: 1, mode: 'dense' })).toMatchObject([
      { score: expect.closeTo(1, 3) },
    ]);
  });

  it('takes text that is not valid Unicode', async () => {
    const { retriever, best } = await (
      await setUp(newStore())
    ).settle([entryOf('a', 'Yak \ud83d')]);
    expect(retriever.status.state).toBe('ready');
    expect(await best('yak \ud83d')).toBe('a');
  });
}
