import { createHash } from 'node:crypto';
import pLimit from 'p-limit';
import { EmbeddedIndex } from '../embedded/embedded-index';
import type { Entry } from '../entry';
import { bm25Document, bm25Query } from '../ranking/bm25';
import { Lexicon } from '../ranking/lexicon';
import { keywordText, passageText } from '../ranking/texts';
import type { SparseVector } from '../search-index';
import type { Hit, SearchScope } from '../types';
import { inSlices } from './in-slices';

export interface StampedEntry extends Entry {
  stamp: string;
}

/**
 * Every chunk that should be findable, under a BM25 index in memory. It depends on no model and no
 * server, so it answers whenever the index proper is behind or out of reach.
 */
export class Corpus {
  /** Told the id of each chunk that is added, changed or removed. */
  onChange: ((chunkId: string) => void) | undefined;
  readonly #entries = new Map<string, StampedEntry>();
  readonly #keywords = new EmbeddedIndex({ idf: true });
  readonly #lexicon = new Lexicon();
  readonly #inTurn = pLimit(1);
  /** Ids written during a reload, whose snapshot is older than they are. */
  #written: Set<string> | undefined;

  constructor(private readonly load: () => Promise<readonly Entry[]>) {}

  get entries(): ReadonlyMap<string, StampedEntry> {
    return this.#entries;
  }

  search(text: string, scope: SearchScope): Promise<Hit[]> {
    const vector = bm25Query(this.withGuesses(text));
    return this.#keywords.query({ using: 'sparse', vector }, scope);
  }

  withGuesses(text: string): string {
    return this.#lexicon.withGuesses(text);
  }

  put(entries: readonly Entry[]): Promise<void> {
    for (const { chunk } of entries) this.#written?.add(chunk.id);
    return this.#inTurn(() => this.#put(entries));
  }

  remove(chunkIds: readonly string[]): Promise<void> {
    for (const id of chunkIds) this.#written?.add(id);
    return this.#inTurn(() => this.#remove(chunkIds));
  }

  /** Reads the source of truth, and matches it. */
  async reload(): Promise<void> {
    const written = (this.#written = new Set());
    const entries = await this.load().finally(() => (this.#written = undefined));
    const wanted = new Set(entries.map(({ chunk }) => chunk.id));
    await this.#inTurn(async () => {
      const ids = [...this.#entries.keys()];
      await this.#remove(ids.filter((id) => !wanted.has(id) && !written.has(id)));
      await this.#put(entries.filter(({ chunk }) => !written.has(chunk.id)));
    });
  }

  #put(entries: readonly Entry[]): Promise<void> {
    return inSlices(entries, async ({ chunk, gist }) => {
      const sparse = bm25Document(keywordText(chunk));
      const stamp = stampOf({ chunk, gist }, sparse);
      const before = this.#entries.get(chunk.id);
      if (before?.stamp === stamp) return;
      if (before) this.#lexicon.remove(before.chunk);
      this.#lexicon.add(chunk);
      this.#entries.set(chunk.id, { chunk, gist, stamp });
      this.onChange?.(chunk.id);
      await this.#keywords.upsert([{ chunk, stamp, vectors: { sparse } }]);
    });
  }

  #remove(chunkIds: readonly string[]): Promise<void> {
    for (const id of chunkIds) {
      const entry = this.#entries.get(id);
      if (!entry) continue;
      this.#entries.delete(id);
      this.#lexicon.remove(entry.chunk);
      this.onChange?.(id);
    }
    return this.#keywords.remove(chunkIds);
  }
}

/** Covers the BM25 vector too, so that no change to the terms can leave a stored point behind. */
function stampOf({ chunk, gist }: Entry, { indices, values }: SparseVector): string {
  const { url, title, heading, pageId, sourceId, topic, position } = chunk;
  const place = [url, title, heading, pageId, sourceId, topic, position];
  return createHash('sha256')
    .update(
      JSON.stringify([place, chunk.description, chunk.supersededBy, gist, passageText(chunk)]),
    )
    .update(new Uint32Array(indices))
    .update(new Float32Array(values))
    .digest()
    .toString('base64url', 0, 15);
}
