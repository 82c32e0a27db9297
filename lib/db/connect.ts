import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { PgDatabase, PgQueryResultHKT } from 'drizzle-orm/pg-core';
import type { Settings } from '@/lib/settings';
import { openEmbedded } from './embedded';
import { openServer } from './server';

export type Database = PgDatabase<PgQueryResultHKT>;

export interface Connection {
  db: Database;
  kind: 'pglite' | 'postgres';
  /**
   * Runs `work` unless another process is running its own. Its signal aborts if the claim is lost.
   */
  runAlone(work: (lost: AbortSignal) => Promise<void>): Promise<void>;
  close(): Promise<void>;
}

const MIGRATIONS = join(dirname(fileURLToPath(import.meta.url)), '..', '..', 'drizzle');

/** Opens the database, and brings its tables up to date. */
export function connect({
  databaseUrl,
  dataDir,
}: Pick<Settings, 'databaseUrl' | 'dataDir'>): Promise<Connection> {
  return databaseUrl ? openServer(databaseUrl, MIGRATIONS) : openEmbedded(dataDir, MIGRATIONS);
}
