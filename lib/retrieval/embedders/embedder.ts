import type { Reach } from '../ranking/texts';
import type { SparseVector } from '../search-index';
import type { Chunk } from '../types';

export interface Embedder<Vector> {
  /** For people. */
  readonly name: string;
  /** Differs whenever the vectors might. Vectors of two ids never mix. */
  readonly id: string;
  /** Goes ahead of any documents that are waiting. */
  embedQuery(text: string): Promise<Vector>;
  /** One vector for each text, in order. Null for a text that it refuses while it takes others. */
  embedDocuments(texts: readonly string[]): Promise<(Vector | null)[]>;
  /** Loads a model that runs on this machine, so that no search waits for that. */
  warmUp?(): Promise<void>;
  close?(): Promise<void>;
}

export interface DenseEmbedder extends Embedder<Float32Array> {
  readonly reach: Reach;
  /** How many texts it is best given in a call, and how many calls at once. */
  readonly pace: { batchSize: number; parallel: number };
}

export interface SparseEmbedder extends Embedder<SparseVector> {
  /** A learned model weighs rare terms itself, and its vectors are worth keeping on disk. */
  readonly learned: boolean;
  textOf(chunk: Chunk): string;
}
