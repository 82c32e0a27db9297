import { bestFirst, fuse } from './fuse';
import type { Chunk, Fusion, Point, Ranking, SearchIndex, SparseVector } from './search-index';
import type { Source } from './types';

/** An exact index in memory. */
export class EmbeddedIndex implements SearchIndex {
  readonly #points = new Map<string, Point>();
  /** For each term, its weight in the chunks that have it. */
  readonly #postings = new Map<number, Map<Chunk, number>>();

  upsert(points: readonly Point[]): Promise<void> {
    for (const { chunk, vectors } of points) {
      this.#unlist(chunk.id);
      const { sparse, dense } = vectors;
      this.#points.set(chunk.id, { chunk, vectors: { sparse, dense: dense && unit(dense) } });
      for (const [term, weight] of entries(sparse)) {
        const posting = this.#postings.get(term) ?? new Map<Chunk, number>();
        this.#postings.set(term, posting.set(chunk, weight));
      }
    }
    return Promise.resolve();
  }

  query(query: Ranking | Fusion, limit: number): Promise<Source[]> {
    if (query.using !== 'fusion') return Promise.resolve(this.#rank(query, limit));
    const lists = query.rankings.map(({ ranking, weight }) => ({
      hits: this.#rank(ranking, query.depth),
      weight,
    }));
    return Promise.resolve(fuse(lists, query.k).slice(0, limit));
  }

  #unlist(id: string): void {
    const point = this.#points.get(id);
    if (!point) return;
    for (const term of point.vectors.sparse.indices) this.#postings.get(term)?.delete(point.chunk);
  }

  #rank({ using, vector }: Ranking, limit: number): Source[] {
    const scores = using === 'dense' ? this.#denseScores(vector) : this.#sparseScores(vector);
    return Array.from(scores, ([chunk, score]) => ({ ...chunk, score }))
      .sort(bestFirst)
      .slice(0, limit);
  }

  #denseScores(query: Float32Array): Map<Chunk, number> {
    const direction = unit(query);
    const scores = new Map<Chunk, number>();
    for (const { chunk, vectors } of this.#points.values()) {
      if (vectors.dense) scores.set(chunk, dot(direction, vectors.dense));
    }
    return scores;
  }

  #sparseScores(query: SparseVector): Map<Chunk, number> {
    const scores = new Map<Chunk, number>();
    for (const [term, queryWeight] of entries(query)) {
      const posting = this.#postings.get(term);
      if (!posting) continue;
      const idf = Math.log(1 + (this.#points.size - posting.size + 0.5) / (posting.size + 0.5));
      for (const [chunk, weight] of posting) {
        scores.set(chunk, (scores.get(chunk) ?? 0) + idf * queryWeight * weight);
      }
    }
    return scores;
  }
}

function entries({ indices, values }: SparseVector): [term: number, weight: number][] {
  return indices.map((term, at) => [term, values[at] ?? 0]);
}

function dot(a: Float32Array, b: Float32Array): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += (a[at] ?? 0) * (b[at] ?? 0);
  return sum;
}

function unit(vector: Float32Array): Float32Array {
  const length = Math.sqrt(dot(vector, vector)) || 1;
  return vector.map((value) => value / length);
}
