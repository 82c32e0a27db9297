import type { SparseVector } from '../search-index';

/** Posting 0 is never used, so that it can end a list. */
const END = 0;

/**
 * For each term, the slots that have it and with what weight. The lists are linked through three
 * typed arrays, at 12 bytes a posting: most terms are rare, and an array each would cost far more.
 */
export class InvertedLists {
  readonly #heads = new Map<number, number>();
  #slots = new Uint32Array(1024);
  #weights = new Float32Array(1024);
  #next = new Uint32Array(1024);
  #used = 1;

  add(slot: number, { indices, values }: SparseVector): void {
    for (const [at, term] of indices.entries()) this.#post(term, slot, values[at] ?? 0);
  }

  forEach(term: number, visit: (slot: number, weight: number) => void): void {
    for (let at = this.#heads.get(term | 0) ?? END; at !== END; at = this.#next[at] ?? END) {
      visit(this.#slots[at] ?? 0, this.#weights[at] ?? 0);
    }
  }

  /** A copy with the postings of some slots only. */
  keeping(isKept: (slot: number) => boolean): InvertedLists {
    const copy = new InvertedLists();
    for (const term of this.#heads.keys()) {
      this.forEach(term, (slot, weight) => {
        if (isKept(slot)) copy.#post(term, slot, weight);
      });
    }
    return copy;
  }

  #post(term: number, slot: number, weight: number): void {
    if (this.#used === this.#slots.length) this.#grow();
    const at = this.#used++;
    this.#slots[at] = slot;
    this.#weights[at] = weight;
    // As a signed integer, a key needs no allocation.
    this.#next[at] = this.#heads.get(term | 0) ?? END;
    this.#heads.set(term | 0, at);
  }

  #grow(): void {
    const size = Math.ceil(this.#used * 1.5);
    this.#slots = filled(new Uint32Array(size), this.#slots);
    this.#weights = filled(new Float32Array(size), this.#weights);
    this.#next = filled(new Uint32Array(size), this.#next);
  }
}

function filled<T extends Uint32Array | Float32Array>(larger: T, values: T): T {
  larger.set(values);
  return larger;
}
