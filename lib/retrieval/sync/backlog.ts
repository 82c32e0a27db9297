import type { StampedEntry } from './corpus';
import { inSlices } from './in-slices';

/** The chunks in which the index differs from the corpus. */
export class Backlog {
  /** In the order in which they are to be written. */
  readonly #toWrite: Set<string>;
  readonly #toRemove = new Set<string>();
  /** One batch at a time may hold an id, so an older version never lands on a newer one. */
  readonly #taken = new Set<string>();

  constructor(private readonly corpus: ReadonlyMap<string, StampedEntry>) {
    this.#toWrite = new Set(corpus.keys());
  }

  get unwritten(): number {
    return this.#toWrite.size;
  }

  get isEmpty(): boolean {
    return this.#toWrite.size + this.#toRemove.size === 0;
  }

  has(id: string): boolean {
    return this.#toWrite.has(id) || this.#toRemove.has(id);
  }

  /** Notes a change, at the end of the queue. */
  add(id: string): void {
    this.#clear(id);
    (this.corpus.has(id) ? this.#toWrite : this.#toRemove).add(id);
  }

  /** Starts over from what the index holds. Entries that cost nothing go first. */
  async compare(stamps: ReadonlyMap<string, string>, isFree: (entry: StampedEntry) => boolean) {
    for (const id of stamps.keys()) if (!this.corpus.has(id)) this.add(id);
    const costly: string[] = [];
    await inSlices(this.corpus, ([id, entry]) => {
      if (stamps.get(id) === entry.stamp) this.#clear(id);
      else if (isFree(entry)) this.add(id);
      else costly.push(id);
    });
    for (const id of costly) this.add(id);
  }

  *waiting(): Generator<StampedEntry> {
    for (const id of this.#toWrite) {
      const entry = this.corpus.get(id);
      if (entry && !this.#taken.has(id)) yield entry;
    }
  }

  /** Removals if there are any, and otherwise writes. Null when no work is free to be taken. */
  take(size: number): Batch | null {
    const ids = [...this.#toRemove].filter((id) => !this.#taken.has(id));
    const entries: StampedEntry[] = [];
    if (ids.length === 0) {
      for (const entry of this.waiting()) if (entries.push(entry) === size) break;
      if (entries.length === 0) return null;
    }
    const versions = new Map<string, StampedEntry | undefined>([
      ...ids.map((id) => [id, undefined] as const),
      ...entries.map((entry) => [entry.chunk.id, entry] as const),
    ]);
    for (const id of versions.keys()) this.#taken.add(id);

    const finish = (stored: boolean) => {
      for (const [id, entry] of versions) {
        this.#taken.delete(id);
        // What failed goes last, so that one bad chunk cannot hold up the rest for good.
        if (stored && this.corpus.get(id) === entry) this.#clear(id);
        else this.add(id);
      }
    };
    return { remove: ids, write: entries, finish };
  }

  #clear(id: string): void {
    this.#toWrite.delete(id);
    this.#toRemove.delete(id);
  }
}

export interface Batch {
  remove: string[];
  write: StampedEntry[];
  finish(stored: boolean): void;
}
