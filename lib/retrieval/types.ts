export type SearchMode = 'hybrid' | 'dense' | 'sparse';

/** A chunk of documentation that a search found, as an answer keeps it. */
export interface Source {
  id: string;
  url: string;
  title: string;
  heading: string;
  /** Markdown. */
  text: string;
  score: number;
}

/** A piece of documentation. */
export interface Chunk extends Omit<Source, 'score'> {
  pageId: string;
  sourceId: string;
  topic: string;
  /** Its place in its page, from 0. */
  position: number;
  /** Its page's summary of itself. */
  description?: string;
  /** The id of a newer version of its page. */
  supersededBy?: string;
}

export interface Hit extends Chunk {
  score: number;
}

/** A chunk must match one value of each list. A list that is absent or empty allows any. */
export interface SearchFilter {
  topics?: readonly string[];
  sourceIds?: readonly string[];
}

export interface SearchScope {
  limit: number;
  filter?: SearchFilter;
}

export interface SearchOptions extends SearchScope {
  mode?: SearchMode;
}

export interface RankedHit extends Hit {
  /** From 1. Null where the chunk is not among the candidates of that ranking. */
  ranks: { dense: number | null; sparse: number | null; fused: number | null };
}

/** The three modes side by side. `dense` is empty while search by meaning is unavailable. */
export type Explanation = Record<SearchMode, RankedHit[]>;

export interface RetrievalStatus {
  /** Keywords find every chunk in each of these states. */
  state: 'indexing' | 'ready' | 'degraded';
  /** Why it is degraded, in a sentence for an admin. */
  problem: string | null;
  store: 'embedded' | 'qdrant';
  /** The dense embedder. */
  model: string;
  sparseModel: string;
  /** Progress in chunks: `embedded` of `toEmbed`, which counts them all, are done. */
  embedded: number;
  toEmbed: number;
}

export interface Retriever {
  search(query: string, options: SearchOptions): Promise<Source[]>;
}
