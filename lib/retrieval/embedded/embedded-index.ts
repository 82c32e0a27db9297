import { fuse } from '../ranking/fuse';
import type {
  Fusion,
  IndexContents,
  IndexRecipe,
  Point,
  Ranking,
  SearchIndex,
  SparseVector,
} from '../search-index';
import type { Chunk, Hit, SearchFilter, SearchScope } from '../types';
import { InvertedLists } from './inverted-lists';
import { cosineTo, pack } from './packed-vector';
import { TopK } from './top-k';

interface Row {
  chunk: Chunk;
  stamp: string;
  dense: Int16Array | undefined;
}

/** An exact index in memory. Each start fills it again from the vectors on disk. */
export class EmbeddedIndex implements SearchIndex {
  readonly store = 'embedded';
  /** By slot. */
  readonly #rows: (Row | undefined)[] = [];
  readonly #slotById = new Map<string, number>();
  /** Empty slots that the lists still mention, and those that they no longer do. */
  #vacated: number[] = [];
  #free: number[] = [];
  #lists = new InvertedLists();
  #dimensions: number | null = null;

  constructor(private readonly recipe: Pick<IndexRecipe, 'idf'>) {}

  contents(): Promise<IndexContents | null> {
    if (this.#dimensions === null) return Promise.resolve(null);
    const stamps = new Map<string, string>();
    for (const row of this.#rows) if (row) stamps.set(row.chunk.id, row.stamp);
    return Promise.resolve({ dimensions: this.#dimensions, stamps });
  }

  create(dimensions: number): Promise<void> {
    this.#dimensions = dimensions;
    return Promise.resolve();
  }

  upsert(points: readonly Point[]): Promise<void> {
    for (const { chunk, stamp, vectors } of points) {
      this.#vacate(chunk.id);
      const slot = this.#free.pop() ?? this.#rows.length;
      this.#rows[slot] = { chunk, stamp, dense: vectors.dense && pack(vectors.dense) };
      this.#slotById.set(chunk.id, slot);
      if (vectors.sparse) this.#lists.add(slot, vectors.sparse);
    }
    this.#reclaim();
    return Promise.resolve();
  }

  remove(chunkIds: readonly string[]): Promise<void> {
    for (const id of chunkIds) this.#vacate(id);
    this.#reclaim();
    return Promise.resolve();
  }

  query(query: Ranking | Fusion, scope: SearchScope): Promise<Hit[]> {
    if (query.using !== 'fusion') return Promise.resolve(this.#rank(query, scope));
    const lists = query.rankings.map(({ ranking, weight }) => ({
      hits: this.#rank(ranking, { ...scope, limit: query.depth }),
      weight,
    }));
    return Promise.resolve(fuse(lists, query.k).slice(0, scope.limit));
  }

  /** No earlier index outlives its process, so there is none to replace. */
  swapIn(): Promise<void> {
    return Promise.resolve();
  }

  #vacate(id: string): void {
    const slot = this.#slotById.get(id);
    if (slot === undefined) return;
    this.#slotById.delete(id);
    this.#rows[slot] = undefined;
    this.#vacated.push(slot);
  }

  #reclaim(): void {
    if (this.#vacated.length <= this.#slotById.size) return;
    this.#lists = this.#lists.keeping((slot) => this.#rows[slot] !== undefined);
    this.#free = this.#free.concat(this.#vacated);
    this.#vacated = [];
  }

  #rank({ using, vector }: Ranking, { limit, filter = {} }: SearchScope): Hit[] {
    const scoreOf = using === 'dense' ? denseScorer(vector) : this.#sparseScorer(vector);
    const best = new TopK<{ chunk: Chunk; score: number }>(
      limit,
      (a, b) => a.score > b.score || (a.score === b.score && a.chunk.id < b.chunk.id),
    );
    this.#rows.forEach((row, slot) => {
      if (!row || !matches(row.chunk, filter)) return;
      const score = scoreOf(row, slot);
      if (score !== undefined) best.offer({ chunk: row.chunk, score });
    });
    return best.items.map(({ chunk, score }) => ({ ...chunk, score }));
  }

  #sparseScorer({ indices, values }: SparseVector): Scorer {
    const scores = new Float64Array(this.#rows.length);
    for (const [at, term] of indices.entries()) {
      const factor = (values[at] ?? 0) * (this.recipe.idf ? this.#idf(term) : 1);
      this.#lists.forEach(term, (slot, weight) => {
        scores[slot] = (scores[slot] ?? 0) + factor * weight;
      });
    }
    return (_, slot) => scores[slot] || undefined;
  }

  #idf(term: number): number {
    let having = 0;
    this.#lists.forEach(term, (slot) => {
      if (this.#rows[slot]) having++;
    });
    return Math.log(1 + (this.#slotById.size - having + 0.5) / (having + 0.5));
  }
}

/** Undefined for a row that takes no part in the ranking. */
type Scorer = (row: Row, slot: number) => number | undefined;

function denseScorer(query: Float32Array): Scorer {
  const cosine = cosineTo(query);
  return ({ dense }) => dense && cosine(dense);
}

function matches({ topic, sourceId }: Chunk, { topics, sourceIds }: SearchFilter): boolean {
  return (
    (!topics?.length || topics.includes(topic)) &&
    (!sourceIds?.length || sourceIds.includes(sourceId))
  );
}
