import type { Hit } from '../types';

/** Ties go by id, so that an order never depends on how the index was filled. */
export function bestFirst(a: Hit, b: Hit): number {
  return b.score - a.score || (a.id < b.id ? -1 : 1);
}

/**
 * Reciprocal rank fusion as Qdrant computes it. A weight divides the rank: third place in a list
 * of weight 3 is worth first place in a list of weight 1.
 */
export function fuse(lists: readonly { hits: Hit[]; weight: number }[], k: number): Hit[] {
  const fused = new Map<string, Hit>();
  for (const { hits, weight } of lists) {
    for (const [position, hit] of hits.entries()) {
      const share = 1 / ((position + 1) / weight + k - 1);
      fused.set(hit.id, { ...hit, score: (fused.get(hit.id)?.score ?? 0) + share });
    }
  }
  return [...fused.values()].sort(bestFirst);
}
