import { expect, it, onTestFinished } from 'vitest';
import { channelPlace } from '@/ingest/library/channel/protocol';
import { startEmbeddingServer } from '@/test/embedding-server';
import {
  article,
  environment,
  finds,
  startPortal,
  untilIndexed,
  wikiOf,
} from '@/test/library-fixtures';
import { temporaryFolder } from '@/test/temporary-folder';
import { request } from './channel/client';

it('ranks an old version of a page below the current one, for as long as that is there', async () => {
  const embedder = await startEmbeddingServer();
  onTestFinished(() => embedder.close());
  const runtime = await startPortal(
    environment(embedder.url, { BASSET_DATA_DIR: temporaryFolder() }),
  );
  const origins = [
    wikiOf({ '2019/a.md': article('kea', '\n## Kea tapes\n\nThe kea tapes go to the vault.') }),
    wikiOf({ 'a.md': article('kea') }),
  ].map((path) => ({ kind: 'path', path }));
  const place = await channelPlace(runtime.settings);
  const [old, current] = await request(place, 'add', { origins, docsUrl: embedder.url });
  await untilIndexed(runtime);
  const hits = await runtime.retriever.search('kea tapes', { limit: 2, mode: 'sparse' });
  expect(hits).toMatchObject([
    { sourceId: current },
    { sourceId: old, supersededBy: hits[0].pageId },
  ]);

  await runtime.library.removeSource(current);
  expect((await finds(runtime, 'tapes')).map((hit) => hit.supersededBy)).toEqual([undefined]);
}, 120_000);
