import { checkVector } from '../embedders/check-vector';
import type { DenseEmbedder, SparseEmbedder } from '../embedders/embedder';
import { denseText } from '../ranking/texts';
import type { Point, SparseVector } from '../search-index';
import type { StampedEntry } from './corpus';
import { SavedVectors } from './saved-vectors';
import { denseCodec, sparseCodec } from './vector-codecs';

export interface Embedders {
  dense: DenseEmbedder;
  /** Null where the index would only repeat the corpus's own BM25. */
  sparse: SparseEmbedder | null;
}

/** Gives entries their vectors: from disk where it can, and otherwise from the embedders. */
export class PointMaker {
  readonly #dense: SavedVectors<Float32Array>;
  readonly #sparse: SavedVectors<SparseVector> | undefined;

  constructor(
    private readonly embedders: Embedders,
    folder: string,
  ) {
    const { dense, sparse } = embedders;
    this.#dense = new SavedVectors(dense, denseCodec, folder);
    this.#sparse = sparse?.learned ? new SavedVectors(sparse, sparseCodec, folder) : undefined;
  }

  /** Opens the files, and gives a test of whether an entry can do without the dense embedder. */
  async open(): Promise<(entry: StampedEntry) => boolean> {
    await this.#sparse?.open();
    const file = await this.#dense.open();
    return (entry) => {
      const text = this.#denseText(entry);
      return text === null || file.has(text);
    };
  }

  isRefused(entry: StampedEntry): boolean {
    const text = this.#denseText(entry);
    return text !== null && this.#dense.wasRefused(text);
  }

  /** Learned from an entry whose vector is wanted anyway, if there is one. */
  async dimensions(entries: Iterable<StampedEntry>): Promise<number> {
    for (const entry of entries) {
      const text = entry.gist && this.#denseText(entry);
      const length = text && (await this.#lengthOfVector(text));
      if (length) return length;
    }
    const length = await this.#lengthOfVector('dimensions');
    if (length === 0) throw new Error('The embedder refused every text.');
    return length;
  }

  async make(entries: readonly StampedEntry[], dimensions: number): Promise<Point[]> {
    const texts = entries.map((entry) => this.#denseText(entry));
    const dense = await this.#dense.embed(
      texts.filter((text) => text !== null),
      (vector) => checkVector(vector, dimensions),
    );
    const sparse = await this.#sparseVectors(entries);
    return entries.map(({ chunk, stamp }, at) => {
      const text = texts[at];
      const vector = text ? dense.get(text) : undefined;
      return {
        chunk,
        stamp,
        vectors: { dense: vector?.length ? vector : undefined, sparse: sparse[at] ?? undefined },
      };
    });
  }

  async close(): Promise<void> {
    await Promise.all([this.#dense.close(), this.#sparse?.close()]);
  }

  async #lengthOfVector(text: string): Promise<number> {
    const vectors = await this.#dense.embed([text], (vector) => checkVector(vector, null));
    return vectors.get(text)?.length ?? 0;
  }

  #denseText(entry: StampedEntry): string | null {
    return denseText(entry, this.embedders.dense.reach);
  }

  async #sparseVectors(entries: readonly StampedEntry[]): Promise<(SparseVector | null)[]> {
    const { sparse } = this.embedders;
    if (!sparse) return [];
    const texts = entries.map(({ chunk }) => sparse.textOf(chunk));
    if (!this.#sparse) return sparse.embedDocuments(texts);
    const vectors = await this.#sparse.embed(texts);
    return texts.map((text) => vectors.get(text) ?? null);
  }
}
