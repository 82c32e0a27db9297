import type { Source } from './types';

/** A piece of documentation. Its id is a UUID, the only text that Qdrant takes as an id. */
export type Chunk = Omit<Source, 'score'>;

/** Weights by term, a term being an unsigned 32-bit integer. */
export interface SparseVector {
  indices: number[];
  values: number[];
}

export interface Point {
  chunk: Chunk;
  /** The dense vector may come later, or never. */
  vectors: { sparse: SparseVector; dense?: Float32Array };
}

/**
 * One ranking of the points. Dense ranks by cosine. Sparse ranks the points that share a term with
 * the query by dot product, with each term multiplied by its IDF over the whole index.
 */
export type Ranking =
  { using: 'dense'; vector: Float32Array } | { using: 'sparse'; vector: SparseVector };

/** The first `depth` points of each ranking, merged by weighted reciprocal rank fusion. */
export interface Fusion {
  using: 'fusion';
  rankings: { ranking: Ranking; weight: number }[];
  depth: number;
  k: number;
}

/** Modelled on Qdrant's Query API, so that each method is one call to it. */
export interface SearchIndex {
  /** A point replaces the one with its id. */
  upsert(points: readonly Point[]): Promise<void>;
  /** Best first. */
  query(query: Ranking | Fusion, limit: number): Promise<Source[]>;
}
