import { checkVector } from './embedders/check-vector';
import { QueryEmbedder } from './embedders/query-embedder';
import { fuse } from './ranking/fuse';
import { denseWeight, DEPTH, RRF_K } from './ranking/fusion-weights';
import type { Fusion, Ranking, SparseVector } from './search-index';
import type { Corpus } from './sync/corpus';
import type { IndexParts, IndexSync } from './sync/index-sync';
import type { Explanation, Hit, SearchMode, SearchOptions, SearchScope } from './types';

/** Asks the index for what it can answer at the moment, and the corpus's keywords for the rest. */
export class Searcher {
  readonly #dense: QueryEmbedder<Float32Array>;
  readonly #sparse: QueryEmbedder<SparseVector> | null;

  constructor(
    private readonly corpus: Corpus,
    private readonly sync: IndexSync,
    private readonly parts: IndexParts,
  ) {
    this.#dense = new QueryEmbedder(parts.dense, (vector) => checkVector(vector, sync.dimensions));
    this.#sparse = parts.sparse && new QueryEmbedder(parts.sparse);
  }

  get problem(): string | null {
    return this.#dense.problem ?? this.#sparse?.problem ?? null;
  }

  async search(text: string, { mode = 'hybrid', ...scope }: SearchOptions): Promise<Hit[]> {
    const [dense, sparse] = await Promise.all([
      mode === 'sparse' ? null : this.#denseRanking(text),
      this.#sparseRanking(text),
    ]);
    if (mode === 'hybrid' && dense && sparse) {
      const rankings = [
        { ranking: sparse, weight: 1 },
        { ranking: dense, weight: this.#denseWeight(text) },
      ];
      const fusion = { using: 'fusion', rankings, depth: depthOf(scope), k: RRF_K } as const;
      return (await this.#query(fusion, scope)) ?? this.corpus.search(text, scope);
    }
    if (mode === 'hybrid' && dense) {
      return (await this.#rankings(text, dense, sparse, scope)).hybrid.slice(0, scope.limit);
    }
    const byMeaning = await this.#query(dense, scope);
    if (byMeaning?.length) return byMeaning;
    return (await this.#query(sparse, scope)) ?? this.corpus.search(text, scope);
  }

  async explain(text: string, scope: SearchScope): Promise<Explanation> {
    const [dense, sparse] = await Promise.all([
      this.#denseRanking(text),
      this.#sparseRanking(text),
    ]);
    const lists = await this.#rankings(text, dense, sparse, scope);
    const rank = (mode: SearchMode, { id }: Hit) =>
      lists[mode].findIndex((hit) => hit.id === id) + 1 || null;
    const ranked = (mode: SearchMode) =>
      lists[mode].slice(0, scope.limit).map((hit) => ({
        ...hit,
        ranks: {
          dense: rank('dense', hit),
          sparse: rank('sparse', hit),
          fused: rank('hybrid', hit),
        },
      }));
    return { hybrid: ranked('hybrid'), dense: ranked('dense'), sparse: ranked('sparse') };
  }

  /** Fuses here rather than in the index, by the same formula. */
  async #rankings(
    text: string,
    denseRanking: Ranking | null,
    sparseRanking: Ranking | null,
    scope: SearchScope,
  ): Promise<Record<SearchMode, Hit[]>> {
    const deep = { ...scope, limit: depthOf(scope) };
    const [dense, indexed] = await Promise.all([
      this.#query(denseRanking, deep),
      this.#query(sparseRanking, deep),
    ]);
    const sparse = indexed ?? (await this.corpus.search(text, deep));
    if (!dense) return { hybrid: sparse, dense: [], sparse };
    const lists = [
      { hits: sparse, weight: 1 },
      { hits: dense, weight: this.#denseWeight(text) },
    ];
    return { hybrid: fuse(lists, RRF_K), dense, sparse };
  }

  async #denseRanking(text: string): Promise<Ranking | null> {
    if (!this.sync.isSearchable || this.#coverage === 0) return null;
    const vector = await this.#dense.embed(text);
    return vector && { using: 'dense', vector };
  }

  /** Null while the index lacks a chunk: keywords must find every one. */
  async #sparseRanking(text: string): Promise<Ranking | null> {
    if (!this.#sparse || !this.sync.isSearchable || !this.sync.backlog.isEmpty) return null;
    const vector = await this.#sparse.embed(text);
    return vector && { using: 'sparse', vector };
  }

  get #coverage(): number {
    const { size } = this.corpus.entries;
    return size && 1 - this.sync.backlog.unwritten / size;
  }

  #denseWeight(text: string): number {
    return denseWeight(text, this.parts.dense.reach, this.#coverage);
  }

  /** Null when the index cannot answer. Never gives a chunk that has since changed or gone. */
  async #query(query: Ranking | Fusion | null, scope: SearchScope): Promise<Hit[] | null> {
    if (!query || !this.sync.isSearchable) return null;
    const { backlog } = this.sync;
    const limit = scope.limit + (backlog.isEmpty ? 0 : DEPTH);
    try {
      const hits = await this.parts.index.query(query, { ...scope, limit });
      return hits.filter(({ id }) => !backlog.has(id)).slice(0, scope.limit);
    } catch (error) {
      this.sync.fail(error);
      return null;
    }
  }
}

function depthOf({ limit }: SearchScope): number {
  return Math.max(DEPTH, limit);
}
