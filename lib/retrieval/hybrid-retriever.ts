import { bm25Document, bm25Query } from './bm25';
import { DenseIndexer, type DenseParts, type DenseStatus } from './dense-indexer';
import type { Entry } from './entry';
import { hybridQuery } from './hybrid-query';
import type { Chunk, SearchIndex } from './search-index';
import type { Retriever, SearchMode, Source } from './types';

/** Searches by keyword from the start, and by meaning too whenever the dense half is ready. */
export class HybridRetriever implements Retriever {
  private constructor(
    private readonly index: SearchIndex,
    private readonly dense: DenseIndexer,
  ) {}

  /** Resolves once keywords can be searched. Embedding goes on in the background. */
  static async open(entries: readonly Entry[], parts: DenseParts): Promise<HybridRetriever> {
    const points = entries.map(({ chunk, gist }) => ({
      chunk,
      gist,
      vectors: { sparse: bm25Document(keywordText(chunk)) },
    }));
    await parts.index.upsert(points);
    const withGist = points.filter(
      (point): point is typeof point & { gist: string } => !!point.gist,
    );
    return new HybridRetriever(parts.index, new DenseIndexer(withGist, parts));
  }

  get status(): DenseStatus {
    return this.dense.status;
  }

  async search(
    text: string,
    { limit, mode = 'hybrid' }: { limit: number; mode?: SearchMode },
  ): Promise<Source[]> {
    if (text.trim() === '') return [];
    const sparse = bm25Query(text);
    const dense = mode === 'sparse' ? null : await this.dense.embedQuery(text);
    if (!dense) return this.index.query({ using: 'sparse', vector: sparse }, limit);
    if (mode === 'dense') return this.index.query({ using: 'dense', vector: dense }, limit);
    return this.index.query(hybridQuery(text, { sparse, dense }, limit), limit);
  }

  /** Resolves when the embedding under way has finished or failed. */
  settled(): Promise<void> {
    return this.dense.settled();
  }

  close(): Promise<void> {
    return this.dense.close();
  }
}

/** The heading counts three times, so the chunk about a name beats one that only uses it. */
function keywordText({ heading, text }: Chunk): string {
  return [heading, heading, heading, text].join('\n');
}
