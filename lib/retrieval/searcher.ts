import { checkVector } from './embedders/check-vector';
import { QueryEmbedder } from './embedders/query-embedder';
import { arrange } from './ranking/arrange';
import { exactFirst } from './ranking/exact-first';
import { fuse } from './ranking/fuse';
import { DEPTH, leanOnKeywords, planFusion, type FusionPlan } from './ranking/fusion-weights';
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
    return (await this.#list(text, mode, deepened(scope))).slice(0, scope.limit);
  }

  async explain(text: string, scope: SearchScope): Promise<Explanation> {
    const [dense, sparse] = await Promise.all([
      this.#denseRanking(text),
      this.#sparseRanking(text),
    ]);
    const lists = await this.#lists(text, dense, sparse, deepened(scope));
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

  async #list(text: string, mode: SearchMode, scope: SearchScope): Promise<Hit[]> {
    const [dense, sparse] = await Promise.all([
      mode === 'sparse' ? null : this.#denseRanking(text),
      this.#sparseRanking(text),
    ]);
    if (mode === 'hybrid' && dense && sparse) {
      const plan = this.#plan(text);
      const rankings = [
        { ranking: sparse, weight: 1 },
        { ranking: dense, weight: plan.denseWeight },
      ];
      const fusion = { using: 'fusion', rankings, depth: scope.limit, k: plan.k } as const;
      const fused = await this.#query(fusion, scope);
      if (fused && !plan.leansOnKeywords) return ordered(text, fused);
      const keywords = await this.corpus.search(text, scope);
      return ordered(text, fused ? leanOnKeywords(fused, keywords, plan) : keywords);
    }
    if (mode === 'hybrid') return (await this.#lists(text, dense, sparse, scope)).hybrid;
    const byMeaning = await this.#query(dense, scope);
    if (byMeaning?.length) return arrange(byMeaning, { pageEvidence: false });
    const indexed = await this.#query(sparse, scope);
    return ordered(text, indexed ?? (await this.corpus.search(text, scope)));
  }

  /** Fuses here rather than in the index, by the same formula. */
  async #lists(
    text: string,
    denseRanking: Ranking | null,
    sparseRanking: Ranking | null,
    scope: SearchScope,
  ): Promise<Record<SearchMode, Hit[]>> {
    const [byMeaning, indexed, keywords] = await Promise.all([
      this.#query(denseRanking, scope),
      this.#query(sparseRanking, scope),
      this.corpus.search(text, scope),
    ]);
    const byTerms = indexed ?? keywords;
    const sparse = ordered(text, byTerms);
    if (!byMeaning) return { hybrid: sparse, dense: [], sparse };

    const plan = this.#plan(text);
    const lists = [
      { hits: byTerms, weight: 1 },
      { hits: byMeaning, weight: plan.denseWeight },
    ];
    const fused = fuse(lists, plan.k).slice(0, scope.limit);
    const hybrid = ordered(
      text,
      plan.leansOnKeywords ? leanOnKeywords(fused, keywords, plan) : fused,
    );
    return { hybrid, dense: arrange(byMeaning, { pageEvidence: false }), sparse };
  }

  async #denseRanking(text: string): Promise<Ranking | null> {
    if (!this.sync.isSearchable || this.#coverage === 0) return null;
    const vector = await this.#dense.embed(text);
    return vector && { using: 'dense', vector };
  }

  /** Null while the index lacks a chunk: keywords must find every one. */
  async #sparseRanking(text: string): Promise<Ranking | null> {
    if (!this.#sparse || !this.sync.isSearchable || !this.sync.backlog.isEmpty) return null;
    const vector = await this.#sparse.embed(this.corpus.withGuesses(text));
    return vector && { using: 'sparse', vector };
  }

  get #coverage(): number {
    const { size } = this.corpus.entries;
    return size && 1 - this.sync.backlog.unwritten / size;
  }

  #plan(text: string): FusionPlan {
    const { dense, sparse } = this.parts;
    return planFusion(text, {
      reach: dense.reach,
      isSparseLearned: sparse?.learned ?? false,
      coverage: this.#coverage,
    });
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

function deepened(scope: SearchScope): SearchScope {
  return { ...scope, limit: Math.max(DEPTH, scope.limit) };
}

function ordered(text: string, hits: readonly Hit[]): Hit[] {
  return exactFirst(text, arrange(hits, { pageEvidence: true }));
}
