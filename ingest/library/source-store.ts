import { and, count, countDistinct, eq, ne } from 'drizzle-orm';
import type { Database } from '@/lib/db/connect';
import { chunks, pages, sources } from '@/lib/db/schema';
import type { Origin } from '../types';
import type { Progress, RunReport } from './types';

type Row = typeof sources.$inferSelect;

export interface StoredSource extends Row {
  origin: Origin;
  progress: Progress | null;
  lastRun: RunReport | null;
}

export type NewSource = Pick<
  StoredSource,
  'id' | 'origin' | 'docsUrl' | 'allowPrivate' | 'trusted'
>;

const withId = (id: string) => eq(sources.id, id);
const queued = () => ({ state: 'queued' as const, progress: null, queuedAt: new Date() });

/** Oldest first. */
export async function allSources(db: Database): Promise<StoredSource[]> {
  return (await db.select().from(sources).orderBy(sources.createdAt)) as StoredSource[];
}

/** A run that was cut short comes before those that were queued behind it. */
export async function pendingSources(db: Database): Promise<StoredSource[]> {
  const pending = db.select().from(sources).where(ne(sources.state, 'idle'));
  return (await pending.orderBy(sources.queuedAt)) as StoredSource[];
}

export async function sourceSizes(db: Database) {
  const rows = await db
    .select({ id: pages.sourceId, pages: countDistinct(pages.id), chunks: count(chunks.id) })
    .from(pages)
    .leftJoin(chunks, and(eq(chunks.pageId, pages.id), ne(chunks.standing, 'duplicate')))
    .groupBy(pages.sourceId);
  return new Map(rows.map(({ id, ...size }) => [id, size]));
}

/** A run of this source that is under way notices, and starts again. */
export async function queueSource(db: Database, source: NewSource): Promise<void> {
  const row = { ...source, ...queued() };
  await db.insert(sources).values(row).onConflictDoUpdate({ target: sources.id, set: row });
}

export async function queueIfIdle(db: Database, id: string): Promise<void> {
  await db
    .update(sources)
    .set(queued())
    .where(and(withId(id), eq(sources.state, 'idle')));
}

/** Undefined when it has been cancelled or removed since it was queued. */
export async function startRun(db: Database, id: string): Promise<StoredSource | undefined> {
  const [row] = await db
    .update(sources)
    .set({ state: 'reading', progress: null })
    .where(and(withId(id), ne(sources.state, 'idle')))
    .returning();
  return row as StoredSource | undefined;
}

/** False once the run is no longer wanted: any process may have cancelled, queued or removed it. */
export async function saveProgress(db: Database, id: string, progress: Progress): Promise<boolean> {
  const rows = await db
    .update(sources)
    .set({ progress })
    .where(and(withId(id), eq(sources.state, 'reading')))
    .returning({ id: sources.id });
  return rows.length > 0;
}

export async function finishRun(db: Database, id: string, lastRun: RunReport): Promise<void> {
  await db
    .update(sources)
    .set({ state: 'idle', progress: null, lastRun })
    .where(and(withId(id), ne(sources.state, 'queued')));
}

export async function cancelRun(db: Database, id: string, lastRun: RunReport): Promise<void> {
  await db
    .update(sources)
    .set({ state: 'idle', progress: null, lastRun })
    .where(and(withId(id), ne(sources.state, 'idle')));
}

/** Its pages and their chunks go with it. */
export async function deleteSource(db: Database, id: string): Promise<void> {
  await db.delete(sources).where(withId(id));
}
