import type { DenseEmbedder } from './dense-embedder';
import type { Point, SearchIndex } from './search-index';
import { VectorCache } from './vector-cache';

export interface DenseParts {
  index: SearchIndex;
  embedder: DenseEmbedder;
  /** The folder that keeps vectors between starts. */
  cacheDir: string;
}

export interface DenseStatus {
  /** Unless it is `ready`, every search is by keyword. */
  state: 'indexing' | 'ready' | 'degraded';
  model: string;
  /** Progress, in chunks. */
  embedded: number;
  toEmbed: number;
}

type PendingPoint = Point & { gist: string };

/** A kill loses one batch at most. */
const BATCH_SIZE = 16;
const RETRY_MS = 30_000;

/** Gives the points their dense vectors in the background, and starts over after any failure. */
export class DenseIndexer {
  #state: DenseStatus['state'] = 'indexing';
  #embedded = 0;
  #closed = false;
  #run: Promise<void>;
  #retry: NodeJS.Timeout | undefined;

  constructor(
    private readonly points: readonly PendingPoint[],
    private readonly parts: DenseParts,
  ) {
    this.#run = this.#fill();
  }

  get status(): DenseStatus {
    const { model } = this.parts.embedder;
    return { state: this.#state, model, embedded: this.#embedded, toEmbed: this.points.length };
  }

  /** Null until every point has its vector: a partial list would favour whatever came first. */
  async embedQuery(text: string): Promise<Float32Array | null> {
    if (this.#state !== 'ready') return null;
    try {
      return await this.parts.embedder.embedQuery(text);
    } catch (error) {
      this.#degrade(error);
      return null;
    }
  }

  settled(): Promise<void> {
    return this.#run;
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.#state = 'degraded';
    clearTimeout(this.#retry);
    await this.parts.embedder.close();
    await this.#run;
  }

  async #fill(): Promise<void> {
    const { embedder, cacheDir } = this.parts;
    try {
      // Loads the model even when every vector is on disk, so that no search waits for that.
      await embedder.embedQuery('ready');
      const cache = await VectorCache.open(cacheDir, embedder);
      for (this.#embedded = 0; this.#embedded < this.points.length && !this.#closed;) {
        const batch = this.points.slice(this.#embedded, this.#embedded + BATCH_SIZE);
        await this.#store(batch, cache);
        this.#embedded += batch.length;
      }
      if (!this.#closed) this.#state = 'ready';
    } catch (error) {
      this.#degrade(error);
    }
  }

  async #store(batch: readonly PendingPoint[], cache: VectorCache): Promise<void> {
    const missing = batch.map(({ gist }) => gist).filter((text) => !cache.get(text));
    const fresh = await this.parts.embedder.embedDocuments(missing);
    for (const [at, text] of missing.entries()) {
      const vector = fresh[at];
      if (!vector) throw new Error('The embedder returned too few vectors.');
      await cache.add(text, vector);
    }
    await this.parts.index.upsert(
      batch.map(({ chunk, gist, vectors }) => ({
        chunk,
        vectors: { ...vectors, dense: cache.get(gist) },
      })),
    );
  }

  #degrade(error: unknown): void {
    this.#state = 'degraded';
    if (this.#closed || this.#retry) return;
    console.warn(`Searching by keyword only, because embedding failed: ${String(error)}`);
    this.#retry = setTimeout(() => {
      this.#retry = undefined;
      this.#run = this.#fill();
    }, RETRY_MS).unref();
  }
}
