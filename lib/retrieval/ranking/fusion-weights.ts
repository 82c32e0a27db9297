import { identifiersOf } from '../terms';
import type { Reach } from './texts';

/** Small, so that a clear first place in one list beats a middling place in both. */
export const RRF_K = 6;
/** How many candidates each ranking brings to the fusion. */
export const DEPTH = 50;

/** A dense model helps with a question in other words, and knows little of identifiers. */
const DENSE_WEIGHT = {
  gist: { prose: 0.6, mixed: 0.15, identifiers: 0.02 },
  passage: { prose: 1, mixed: 0.3, identifiers: 0.02 },
};

/**
 * Against a sparse weight of 1. `coverage` is the share of chunks embedded so far: at full weight,
 * a partial ranking would favour whatever came first.
 */
export function denseWeight(text: string, reach: Reach, coverage: number): number {
  return DENSE_WEIGHT[reach][kindOf(text)] * coverage;
}

function kindOf(text: string): keyof (typeof DENSE_WEIGHT)[Reach] {
  const words = text.trim().split(/\s+/);
  const identifiers = words.filter(
    (word) => /@\w|\w:\S/.test(word) || identifiersOf(word).length > 0,
  );
  if (identifiers.length === 0) return 'prose';
  return identifiers.length * 2 >= words.length ? 'identifiers' : 'mixed';
}
