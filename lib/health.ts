import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'drizzle-orm';
import type { Connection } from '@/lib/db/connect';
import type { RetrievalStatus } from '@/lib/retrieval/types';
import type { ModelSettings } from '@/lib/settings';

export interface Health {
  /** Basset can answer. It cannot without its database, since every answer is saved. */
  ok: boolean;
  indexing: boolean;
  database: { state: 'ready' | 'down'; kind: Connection['kind'] };
  retrieval: RetrievalStatus;
  /** From the settings alone: calling the model would cost money. */
  model: { state: 'configured' | 'off'; name: string | null };
}

const DATABASE_TIMEOUT_MS = 3000;

export async function checkHealth(
  { db, kind }: Connection,
  retrieval: RetrievalStatus,
  model: ModelSettings | null,
): Promise<Health> {
  const ok = await Promise.race([
    db.execute(sql`select 1`).then(
      () => true,
      () => false,
    ),
    sleep(DATABASE_TIMEOUT_MS, false, { ref: false }),
  ]);
  return {
    ok,
    indexing: retrieval.state === 'indexing',
    database: { state: ok ? 'ready' : 'down', kind },
    retrieval,
    model: { state: model ? 'configured' : 'off', name: model?.name ?? null },
  };
}
