import type { Chunk, Hit, RetrievalStatus, SearchScope } from './types';

/** Weights by term, a term being an unsigned 32-bit integer. */
export interface SparseVector {
  indices: number[];
  values: number[];
}

export interface Point {
  chunk: Chunk;
  /** Changes whenever the chunk, or anything that its vectors are made from, does. */
  stamp: string;
  vectors: { sparse?: SparseVector; dense?: Float32Array };
}

/** Dense ranks by cosine. Sparse ranks by dot product the points that share a term with the query. */
export type Ranking =
  { using: 'dense'; vector: Float32Array } | { using: 'sparse'; vector: SparseVector };

/** The first `depth` points of each ranking, merged by weighted reciprocal rank fusion. */
export interface Fusion {
  using: 'fusion';
  rankings: { ranking: Ranking; weight: number }[];
  depth: number;
  k: number;
}

/** The embedders whose vectors an index holds. Other embedders mean another index. */
export interface IndexRecipe {
  dense: string;
  sparse: string;
  /** Each sparse term is multiplied by its IDF over the whole index, whatever the filter. */
  idf: boolean;
}

export interface IndexContents {
  dimensions: number;
  /** By chunk id. */
  stamps: Map<string, string>;
}

/** Modelled on Qdrant's API. */
export interface SearchIndex {
  readonly store: RetrievalStatus['store'];
  /** Null until it has been created. */
  contents(): Promise<IndexContents | null>;
  create(dimensions: number): Promise<void>;
  /** A point replaces the one with its chunk's id. */
  upsert(points: readonly Point[]): Promise<void>;
  remove(chunkIds: readonly string[]): Promise<void>;
  /** Best first. */
  query(query: Ranking | Fusion, scope: SearchScope): Promise<Hit[]>;
  /** Puts this index, now complete, in the place of any that other embedders built. */
  swapIn(): Promise<void>;
  /** Abandons the calls under way. */
  close?(): void;
}

/** The store failed, as opposed to an embedder. */
export class IndexFailure extends Error {
  override readonly name = 'IndexFailure';
}
