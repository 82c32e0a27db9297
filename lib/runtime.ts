import { join } from 'node:path';
import { builtinEntries } from '@/ingest/builtin-entries';
import { connect, type Database } from '@/lib/db/connect';
import { checkHealth, type Health } from '@/lib/health';
import { BuiltinEmbedder } from '@/lib/retrieval/builtin-embedder';
import { EmbeddedIndex } from '@/lib/retrieval/embedded-index';
import { HybridRetriever } from '@/lib/retrieval/hybrid-retriever';
import type { Retriever } from '@/lib/retrieval/types';
import { readSettings, type Settings } from '@/lib/settings';

export interface Runtime {
  settings: Settings;
  db: Database;
  retriever: Retriever;
  health(): Promise<Health>;
  close(): Promise<void>;
}

declare global {
  /** Global, because Next loads a copy of this module for each bundle, and PGlite opens only once. */
  var bassetRuntime: Promise<Runtime> | undefined;
}

export function getRuntime(): Promise<Runtime> {
  return (globalThis.bassetRuntime ??= openRuntime());
}

async function openRuntime(): Promise<Runtime> {
  const settings = readSettings(process.env);
  const entries = await builtinEntries();
  const connection = await connect(settings);
  const retriever = await HybridRetriever.open(entries, {
    index: new EmbeddedIndex(),
    embedder: new BuiltinEmbedder(),
    cacheDir: join(settings.dataDir, 'vectors'),
  });

  return {
    settings,
    db: connection.db,
    retriever,
    health: () => checkHealth(connection, retriever.status, settings.model),
    close: async () => {
      await retriever.close();
      await connection.close();
    },
  };
}
