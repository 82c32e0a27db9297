import { eq, inArray, sql } from 'drizzle-orm';
import type { Database } from '@/lib/db/connect';
import { chunks, pages } from '@/lib/db/schema';
import type { Page, Validators } from '../types';
import { inBatches } from './batches';
import { uuidOf } from './ids';
import type { LibraryChunk, LibraryPage } from './types';

export type Standing = (typeof chunks.$inferSelect)['standing'];

export interface StoredPage extends Page {
  id: string;
  sourceId: string;
  location: string;
  revision: number;
  supersededBy: string | null;
  chunks: (LibraryChunk & { standing: Standing })[];
}

/** What tells whether a page must be extracted again. */
export interface Provenance {
  digest: string;
  extractor: string;
  validators: Validators;
}

const PAGES_A_QUERY = 25;
const ROWS_A_STATEMENT = 200;

export const NEXT_REVISION = { revision: sql`default` };

export async function provenances(db: Database, sourceId: string) {
  const { id, location, digest, extractor, validators } = pages;
  const rows = await db
    .select({ id, location, digest, extractor, validators })
    .from(pages)
    .where(eq(pages.sourceId, sourceId));
  return new Map(
    rows.map(({ id, ...provenance }) => [id, provenance as Provenance & { location: string }]),
  );
}

export async function revisions(db: Database): Promise<Map<string, number>> {
  const { id, revision } = pages;
  const rows = await db.select({ id, revision }).from(pages).orderBy(id);
  return new Map(rows.map((row) => [row.id, row.revision]));
}

/** Differs after any page is added, revised or deleted. */
export async function revisionStamp(db: Database): Promise<string | undefined> {
  const stamp = sql<string>`concat_ws(' ', count(*), max(${pages.revision}), sum(${pages.revision}))`;
  const [row] = await db.select({ stamp }).from(pages);
  return row?.stamp;
}

/** Those of the pages that still exist, a few at a time. */
export async function* loadPages(
  db: Database,
  ids: readonly string[],
): AsyncGenerator<StoredPage[]> {
  for await (const batch of inBatches(ids, PAGES_A_QUERY)) {
    // Pages first: should one change in between, its old revision has it loaded again.
    const rows = await db.select().from(pages).where(inArray(pages.id, batch)).orderBy(pages.id);
    const parts = await db
      .select()
      .from(chunks)
      .where(inArray(chunks.pageId, batch))
      .orderBy(chunks.position);
    yield rows.map(
      (row) => ({ ...row, chunks: parts.filter(({ pageId }) => pageId === row.id) }) as StoredPage,
    );
  }
}

export async function loadPage(db: Database, id: string): Promise<StoredPage | undefined> {
  for await (const [page] of loadPages(db, [id])) return page;
  return undefined;
}

/** A chunk's id comes from what it says, so one that an edit left alone keeps its id. */
function chunkRows(pageId: string, page: Page) {
  const copies = new Map<string, number>();
  return page.chunks.map(({ headings, url, text }, position) => {
    const content = uuidOf(headings, text);
    const copy = copies.get(content) ?? 0;
    copies.set(content, copy + 1);
    return { id: uuidOf(pageId, content, copy), pageId, position, headings, url, text };
  });
}

/** All of the page or none of it, however the process ends. */
export async function savePage(
  db: Database,
  place: { id: string; sourceId: string; location: string },
  page: Page,
  provenance: Provenance,
): Promise<void> {
  const { url, title, description, topic, attributes, updatedAt } = page;
  const row = { ...place, ...provenance, url, title, description, topic, attributes, updatedAt };
  await db.transaction(async (tx) => {
    await tx
      .insert(pages)
      .values(row)
      .onConflictDoUpdate({ target: pages.id, set: { ...row, ...NEXT_REVISION } });
    const before = await tx
      .delete(chunks)
      .where(eq(chunks.pageId, place.id))
      .returning({ id: chunks.id, standing: chunks.standing });
    const standings = new Map(before.map(({ id, standing }) => [id, standing]));
    for await (const batch of inBatches(chunkRows(place.id, page), ROWS_A_STATEMENT)) {
      await tx
        .insert(chunks)
        .values(batch.map((chunk) => ({ ...chunk, standing: standings.get(chunk.id) ?? 'new' })));
    }
  });
}

export async function saveValidators(db: Database, id: string, validators: Validators) {
  await db.update(pages).set({ validators }).where(eq(pages.id, id));
}

export async function deletePages(db: Database, ids: readonly string[]): Promise<void> {
  for await (const batch of inBatches(ids, PAGES_A_QUERY)) {
    await db.delete(pages).where(inArray(pages.id, batch));
  }
}

export async function findPage(db: Database, id: string): Promise<LibraryPage | null> {
  const page = await loadPage(db, id);
  if (!page) return null;
  const { sourceId, url, title, description, topic, updatedAt } = page;
  const shown = page.chunks.map(({ id, position, headings, url, text }) => ({
    id,
    position,
    headings,
    url,
    text,
  }));
  return { id, sourceId, url, title, description, topic, updatedAt, chunks: shown };
}
