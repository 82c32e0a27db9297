import type { Entry } from '@/lib/retrieval/entry';
import type { OpenRetriever } from './mirror';
import { Pace } from './pace';
import type { Progress } from './types';

/** Tells which sources the embedder is working for. Its progress is that of the whole index. */
export class EmbeddingWatch {
  readonly #waiting = new Set<string>();
  #pace = new Pace();

  expect(entries: readonly Entry[]): void {
    for (const { chunk, gist } of entries) if (gist !== null) this.#waiting.add(chunk.sourceId);
  }

  /** Looks at the index, and gives the progress of each source that is waiting for it. */
  observe({ state, embedded, toEmbed }: OpenRetriever['status']): Map<string, Progress> {
    if (state === 'ready') this.#waiting.clear();
    if (state !== 'indexing') {
      this.#pace = new Pace();
      return new Map();
    }
    const progress = this.#pace.measure(embedded, toEmbed);
    return new Map(Array.from(this.#waiting, (id) => [id, progress]));
  }
}
