import { bm25Embedder } from './embedders/bm25-embedder';
import type { Entry } from './entry';
import { Searcher } from './searcher';
import { Corpus } from './sync/corpus';
import { IndexSync, type IndexParts } from './sync/index-sync';
import type {
  Chunk,
  Explanation,
  Hit,
  RetrievalStatus,
  Retriever,
  SearchOptions,
  SearchScope,
} from './types';

/** Finds every chunk by keyword from the start, and by meaning too once it is embedded. */
export class DocRetriever implements Retriever {
  readonly #sync: IndexSync;
  readonly #searcher: Searcher;

  private constructor(
    private readonly corpus: Corpus,
    private readonly parts: IndexParts,
  ) {
    this.#sync = new IndexSync(corpus, parts);
    this.#searcher = new Searcher(corpus, this.#sync, parts);
  }

  static async open(entries: () => Promise<Entry[]>, parts: IndexParts): Promise<DocRetriever> {
    const corpus = new Corpus(entries);
    await corpus.reload();
    return new DocRetriever(corpus, parts);
  }

  get status(): RetrievalStatus {
    const { index, dense, sparse } = this.parts;
    const problem = this.#sync.problem ?? this.#searcher.problem;
    // Queries may time out behind the batches of a run that is going well.
    const isIndexing = this.#sync.isBusy && !this.#sync.problem;
    const toEmbed = this.corpus.entries.size;
    return {
      state: isIndexing ? 'indexing' : problem ? 'degraded' : 'ready',
      problem,
      store: index.store,
      model: dense.name,
      sparseModel: (sparse ?? bm25Embedder).name,
      embedded: toEmbed - this.#sync.backlog.unwritten,
      toEmbed,
    };
  }

  /** Why the index is behind. `status.problem` also tells of queries that failed. */
  get indexingProblem(): string | null {
    return this.#sync.problem;
  }

  /** The chunks that only keywords find, because the embedder refuses their text. */
  refusedChunks(): Promise<Chunk[]> {
    return this.#sync.refusedChunks();
  }

  /** Ends the wait that follows a failure. */
  retryNow(): void {
    this.#sync.retryNow();
  }

  /** Where search by meaning is unavailable, every mode searches by keyword. */
  async search(text: string, options: SearchOptions): Promise<Hit[]> {
    return text.trim() === '' ? [] : this.#searcher.search(text, options);
  }

  async explain(text: string, scope: SearchScope): Promise<Explanation> {
    if (text.trim() === '') return { hybrid: [], dense: [], sparse: [] };
    return this.#searcher.explain(text, scope);
  }

  /** Adds or replaces by chunk id. Resolves once keywords find them; embedding follows. */
  put(entries: readonly Entry[]): Promise<void> {
    return this.corpus.put(entries);
  }

  remove(chunkIds: readonly string[]): Promise<void> {
    return this.corpus.remove(chunkIds);
  }

  /** Resolves when the embedding under way has finished or failed. `status` tells which. */
  settled(): Promise<void> {
    return this.#sync.settled();
  }

  close(): Promise<void> {
    return this.#sync.close();
  }
}
