import { eq, inArray, sql } from 'drizzle-orm';
import type { Database } from '@/lib/db/connect';
import { chunks, lastCollapse, pages } from '@/lib/db/schema';
import type { Selection } from '../duplicates';
import { inBatches } from './batches';
import { extractorVersion } from './extractor-version';
import { loadPages, NEXT_REVISION, revisions, type StoredPage } from './page-store';
import { TaskWorker } from './task-worker';

const TIMEOUT_MS = 600_000;
const CHUNKS_A_STATEMENT = 500;

async function corpusDigest(db: Database): Promise<string> {
  const each = sql`${pages.id} || ${pages.digest} || ${pages.extractor}`;
  const digest = sql<string>`md5(coalesce(string_agg(${each}, '' order by ${pages.id}), ''))`;
  const [row] = await db.select({ digest }).from(pages);
  return `${await extractorVersion()} ${row?.digest ?? ''}`;
}

async function isCollapsed(db: Database, digest: string): Promise<boolean> {
  const [last] = await db.select().from(lastCollapse);
  const waiting = await db.$count(chunks, eq(chunks.standing, 'new'));
  return last?.digest === digest && waiting === 0;
}

async function select(corpus: StoredPage[], signal: AbortSignal): Promise<Selection> {
  if (corpus.length === 0) return { indexed: new Set(), supersededBy: new Map() };
  const worker = new TaskWorker(signal);
  try {
    const outcome = await worker.run('selectChunks', corpus, TIMEOUT_MS);
    if ('reason' in outcome) throw new Error(`Duplicates were not collapsed. ${outcome.reason}`);
    return outcome.value;
  } finally {
    await worker.close();
  }
}

/**
 * Decides, over every source, which chunks are duplicates and which pages are superseded. It does
 * nothing unless the pages have changed since it last finished, so it also makes up for a process
 * that died before it could.
 */
export async function collapseDuplicates(db: Database, signal: AbortSignal): Promise<void> {
  const digest = await corpusDigest(db);
  if (await isCollapsed(db, digest)) return;

  const corpus: StoredPage[] = [];
  for await (const batch of loadPages(db, [...(await revisions(db)).keys()])) corpus.push(...batch);
  const { indexed: kept, supersededBy } = await select(corpus, signal);

  await db.delete(lastCollapse);
  for (const page of corpus) {
    const newer = supersededBy.get(page.id) ?? null;
    if (newer === page.supersededBy) continue;
    await db
      .update(pages)
      .set({ supersededBy: newer, ...NEXT_REVISION })
      .where(eq(pages.id, page.id));
  }
  for (const standing of ['kept', 'duplicate'] as const) {
    const changed = corpus
      .flatMap((page) => page.chunks)
      .filter(
        (chunk) => kept.has(chunk.id) === (standing === 'kept') && chunk.standing !== standing,
      )
      .map(({ id }) => id);
    for await (const ids of inBatches(changed, CHUNKS_A_STATEMENT)) {
      // Pages before chunks, the order in which a save or a removal locks them.
      await db.transaction(async (tx) => {
        const owners = tx.select({ id: chunks.pageId }).from(chunks).where(inArray(chunks.id, ids));
        await tx.update(pages).set(NEXT_REVISION).where(inArray(pages.id, owners));
        await tx.update(chunks).set({ standing }).where(inArray(chunks.id, ids));
      });
    }
  }
  await db.insert(lastCollapse).values({ digest }).onConflictDoNothing();
}
