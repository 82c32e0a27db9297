import pLimit from 'p-limit';
import type { Database } from '@/lib/db/connect';
import type { Entry } from '@/lib/retrieval/entry';
import type { openRetriever } from '@/lib/retrieval/open-retriever';
import { chunkEntry } from '../entry';
import type { DocumentedAttributes } from './attributes';
import { loadPages, revisions, revisionStamp, type StoredPage } from './page-store';

export type OpenRetriever = Awaited<ReturnType<typeof openRetriever>>;

/** A chunk that may yet prove a duplicate is found by keyword, but not worth embedding. */
function entriesOf(page: StoredPage): Entry[] {
  return page.chunks
    .filter(({ standing }) => standing !== 'duplicate')
    .map((chunk) => chunkEntry(page, chunk, { keywordOnly: chunk.standing === 'new' }));
}

/** Keeps the index and the catalog like the database, whichever process has written to it. */
export class Mirror {
  readonly #known = new Map<string, { revision: number; chunkIds: string[] }>();
  readonly #inTurn = pLimit(1);
  #stamp: string | undefined;

  constructor(
    private readonly db: Database,
    private readonly attributes: DocumentedAttributes,
    private readonly index: Pick<OpenRetriever, 'put' | 'remove'>,
  ) {}

  /** All that is stored, for an index that is being opened. */
  async entries(): Promise<Entry[]> {
    const entries: Entry[] = [];
    for await (const pages of loadPages(this.db, [...(await revisions(this.db)).keys()])) {
      for (const page of pages) if (!this.#known.has(page.id)) this.#record(page);
      for (const entry of pages.flatMap(entriesOf)) entries.push(entry);
    }
    return entries;
  }

  syncPage(id: string): Promise<void> {
    return this.#inTurn(() => this.#update([id]));
  }

  sync(): Promise<void> {
    return this.#inTurn(async () => {
      const stamp = await revisionStamp(this.db);
      if (stamp === this.#stamp) return;
      const current = await revisions(this.db);
      const ids = [...current.keys()];
      await this.#update(ids.filter((id) => this.#known.get(id)?.revision !== current.get(id)));
      await this.#forget([...this.#known.keys()].filter((id) => !current.has(id)));
      this.#stamp = stamp;
    });
  }

  async #update(ids: readonly string[]): Promise<void> {
    this.#stamp = undefined;
    for await (const pages of loadPages(this.db, ids)) {
      const entries = pages.flatMap(entriesOf);
      const wanted = new Set(entries.map(({ chunk }) => chunk.id));
      const stale = this.#chunksOf(pages.map(({ id }) => id)).filter((id) => !wanted.has(id));
      // In this order, a changed page is never missing from a search.
      await this.index.put(entries);
      if (stale.length > 0) await this.index.remove(stale);
      for (const page of pages) this.#record(page);
    }
  }

  async #forget(ids: readonly string[]): Promise<void> {
    if (ids.length > 0) await this.index.remove(this.#chunksOf(ids));
    for (const id of ids) {
      this.#known.delete(id);
      this.attributes.delete(id);
    }
  }

  /** Notes a page that the index already has. */
  #record(page: StoredPage): void {
    const chunkIds = page.chunks.flatMap(({ id, standing }) =>
      standing === 'duplicate' ? [] : id,
    );
    this.#known.set(page.id, { revision: page.revision, chunkIds });
    this.attributes.set(page);
  }

  #chunksOf(pageIds: readonly string[]): string[] {
    return pageIds.flatMap((id) => this.#known.get(id)?.chunkIds ?? []);
  }
}
