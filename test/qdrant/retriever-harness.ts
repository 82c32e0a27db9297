import { onTestFinished, vi } from 'vitest';
import type { Entry } from '@/lib/retrieval/entry';
import { openRetriever } from '@/lib/retrieval/open-retriever';
import type { SearchMode } from '@/lib/retrieval/types';
import { readSettings } from '@/lib/settings';
import { startEmbeddingServer } from '../embedding-server';
import { temporaryFolder } from '../temporary-folder';

export type Env = Record<string, string | undefined>;

export function chunkOf(id: string, text: string, fields = {}) {
  const place = { pageId: 'page', sourceId: 'docs', topic: 'logs', position: 0 };
  return { id, url: 'https://example.com/', title: 'Doc', heading: id, text, ...place, ...fields };
}

export function entryOf(id: string, text: string, fields = {}): Entry {
  return { chunk: chunkOf(id, text, fields), gist: text };
}

export function fillers(count: number): Entry[] {
  return Array.from({ length: count }, (_, at) => entryOf(`f${at}`, `Filler ${at}.`));
}

export const ENTRIES = [
  entryOf('whole', 'Search @evt.outcome for the result.'),
  entryOf('parts', 'The outcome of an evt, and each evt outcome.'),
  entryOf('latency', 'Slow slow requests.', { topic: 'rum' }),
  { ...entryOf('redis', 'A cache.'), gist: null },
];

/** Opens a retriever as the product does, and closes it when the test ends. */
export async function openWith(env: Env, entries: Entry[]) {
  const retriever = await openRetriever(readSettings(env), () => Promise.resolve([...entries]));
  onTestFinished(() => retriever.close());
  const best = async (text: string, mode?: SearchMode) =>
    (await retriever.search(text, { limit: 1, mode }))[0]?.id;
  return { retriever, best };
}

/** A data folder and an embedding server, which knows that "sluggish" means "slow". */
export async function setUp(store: Env = {}) {
  const server = await startEmbeddingServer();
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
  onTestFinished(() => {
    vi.useRealTimers();
    warn.mockRestore();
    return server.close();
  });
  const base = {
    BASSET_DATA_DIR: temporaryFolder(),
    OPENAI_API_KEY: 'secret',
    OPENAI_BASE_URL: server.url,
    ...store,
  };
  const start = (entries = ENTRIES, env: Env = {}) => openWith({ ...base, ...env }, entries);
  const settle = async (entries = ENTRIES, env: Env = {}) => {
    const opened = await start(entries, env);
    await opened.retriever.settled();
    return opened;
  };

  /** Holds back the replies to chosen requests until they are released. */
  function hold(isHeld: (input: string[]) => boolean) {
    let release = () => {};
    const gate = new Promise<undefined>((resolve) => (release = () => resolve(undefined)));
    const reached = new Promise<void>((resolve) => {
      server.intercept(({ input }) => {
        if (!isHeld(input)) return undefined;
        resolve();
        return gate;
      });
    });
    return { reached, release };
  }
  return { server, warn, start, settle, hold };
}
