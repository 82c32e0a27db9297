import { sketchOf, type Wording } from './wording';

/** Bounds the work for each chunk, however common its phrases are. */
const MAX_BUCKET = 24;

/** Finds the items that may be worded like a text, without comparing it with them all. */
export class SketchIndex<Item> {
  readonly #buckets = new Map<number, Item[]>();

  add(wording: Wording, item: Item): void {
    for (const key of sketchOf(wording)) {
      const bucket = this.#buckets.get(key) ?? [];
      if (bucket.at(-1) !== item && bucket.length < MAX_BUCKET) bucket.push(item);
      this.#buckets.set(key, bucket);
    }
  }

  /** Those with most in common come first. */
  candidates(wordings: readonly Wording[], limit: number): Item[] {
    const votes = new Map<Item, number>();
    for (const key of wordings.flatMap((wording) => [...sketchOf(wording)])) {
      for (const item of this.#buckets.get(key) ?? []) votes.set(item, (votes.get(item) ?? 0) + 1);
    }
    return [...votes]
      .sort(([, a], [, b]) => b - a)
      .slice(0, limit)
      .map(([item]) => item);
  }
}
