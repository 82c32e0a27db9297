import { afterEach, expect, it, onTestFinished, vi } from 'vitest';
import { temporaryFolder } from '@/test/temporary-folder';
import { EmbeddedIndex } from './embedded-index';
import { HybridRetriever } from './hybrid-retriever';

const chunk = (id: string, text: string) => ({
  chunk: { id, url: '', title: '', heading: id, text },
  gist: text,
});
const CHUNKS = [
  chunk('whole', 'Search @evt.outcome for the result.'),
  chunk('parts', 'The outcome of an evt, and each evt outcome.'),
  chunk('latency', 'Slow requests.'),
  { ...chunk('redis', 'A cache.'), gist: null },
];

/** Knows one meaning: slowness. */
function toyEmbedder() {
  const embed = (text) =>
    /slow|sluggish/i.test(text) ? Float32Array.of(1, 0) : Float32Array.of(0, 1);
  return {
    model: 'toy',
    dimensions: 2,
    embedQuery: vi.fn(async (text) => embed(text)),
    embedDocuments: vi.fn(async (texts) => texts.map(embed)),
    close: async () => undefined,
  };
}

async function open({
  embedder = toyEmbedder(),
  cacheDir = temporaryFolder(),
  chunks = CHUNKS,
} = {}) {
  const retriever = await HybridRetriever.open(chunks, {
    index: new EmbeddedIndex(),
    embedder,
    cacheDir,
  });
  onTestFinished(() => retriever.close());
  const best = async (text, mode?) => (await retriever.search(text, { limit: 1, mode }))[0]?.id;
  return { retriever, best };
}

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

it('searches by keyword while it embeds, and by meaning afterwards', async () => {
  const embedder = toyEmbedder();
  let finishLoading;
  embedder.embedQuery.mockReturnValueOnce(new Promise((resolve) => (finishLoading = resolve)));
  const { retriever, best } = await open({ embedder });
  expect(retriever.status).toMatchObject({ state: 'indexing', toEmbed: 3, embedded: 0 });
  expect(await best('slow')).toBe('latency');
  expect(await best('sluggish')).toBeUndefined();

  finishLoading();
  await retriever.settled();
  expect(retriever.status).toMatchObject({ state: 'ready', embedded: 3 });
  expect(await best('sluggish')).toBe('latency');
  expect(await best('sluggish', 'dense')).toBe('latency');
  expect(await best('sluggish', 'sparse')).toBeUndefined();
  expect(await best('  ')).toBeUndefined();
});

it('prefers a whole identifier to its parts, and finds it by a part', async () => {
  const { retriever, best } = await open();
  await retriever.settled();
  expect(await best('@evt.outcome')).toBe('whole');
  expect(await retriever.search('outcome', { limit: 5, mode: 'sparse' })).toMatchObject([
    { id: 'parts' },
    { id: 'whole' },
  ]);
});

it('finds a chunk with no gist by keyword alone', async () => {
  const { retriever, best } = await open();
  await retriever.settled();
  expect(await retriever.search('redis', { limit: 9, mode: 'dense' })).toHaveLength(3);
  expect(await best('redis')).toBe('redis');
});

it('embeds only the changed chunks after a restart', async () => {
  const cacheDir = temporaryFolder();
  await (await open({ cacheDir })).retriever.settled();

  const embedder = toyEmbedder();
  const { retriever, best } = await open({
    cacheDir,
    embedder,
    chunks: CHUNKS.with(0, chunk('whole', 'Edited.')),
  });
  await retriever.settled();
  expect(embedder.embedDocuments.mock.calls.flat(2)).toEqual(['Edited.']);
  expect(await best('sluggish')).toBe('latency');
});

it.each(['embedDocuments', 'embedQuery'])(
  'falls back to keywords when %s fails, and recovers',
  async (method) => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
    const embedder = toyEmbedder();
    // The first query only loads the model.
    embedder.embedQuery.mockResolvedValueOnce(Float32Array.of(0, 1));
    embedder[method].mockRejectedValueOnce(new Error('crashed'));
    const { retriever, best } = await open({ embedder });
    await retriever.settled();

    expect(await best('slow')).toBe('latency');
    expect(retriever.status.state).toBe('degraded');
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('crashed'));

    vi.runOnlyPendingTimers();
    await retriever.settled();
    expect(await best('sluggish')).toBe('latency');
  },
);
