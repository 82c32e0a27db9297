import type { Connection } from '@/lib/db/connect';
import type { Entry } from '@/lib/retrieval/entry';
import { openRetriever } from '@/lib/retrieval/open-retriever';
import type { Settings } from '@/lib/settings';
import { DocumentedAttributes } from './attributes';
import { BuiltinSource } from './builtin-source';
import { EmbeddingWatch } from './embedding-watch';
import { Mirror, type OpenRetriever } from './mirror';
import { StoredLibrary } from './stored-library';
import { Upkeep } from './upkeep';

/** The library, and the index that is derived from it. Nothing is read until `upkeep` starts. */
export async function openLibrary(
  connection: Connection,
  settings: Settings,
  builtinEntries: readonly Entry[],
) {
  const { db } = connection;
  const builtin = new BuiltinSource(builtinEntries);
  const documented = new DocumentedAttributes();
  const embedding = new EmbeddingWatch();
  const mirror = new Mirror(db, documented, {
    put: async (entries) => {
      embedding.observe(retriever.status);
      await retriever.put(entries);
      embedding.expect(entries);
    },
    remove: (chunkIds) => retriever.remove(chunkIds),
  });
  const retriever: OpenRetriever = await openRetriever(settings, async () => {
    const entries = [...builtinEntries, ...(await mirror.entries())];
    embedding.expect(entries);
    return entries;
  });
  const upkeep = new Upkeep(connection, mirror, settings);
  const library = new StoredLibrary({
    db,
    settings,
    retriever,
    builtin,
    documented,
    embedding,
    upkeep,
  });
  return { library, retriever, upkeep };
}
