import type { Fusion, SparseVector } from './search-index';
import { identifiersOf } from './terms';

/** Small, so that a clear first place in one list beats a middling place in both. */
const RRF_K = 6;
const DEPTH = 50;

/** The dense model helps with a question in other words, and knows nothing of identifiers. */
const DENSE_WEIGHT = { prose: 0.6, mixed: 0.15, identifiers: 0.02 };

export function hybridQuery(
  text: string,
  vectors: { sparse: SparseVector; dense: Float32Array },
  limit: number,
): Fusion {
  return {
    using: 'fusion',
    rankings: [
      { ranking: { using: 'sparse', vector: vectors.sparse }, weight: 1 },
      { ranking: { using: 'dense', vector: vectors.dense }, weight: DENSE_WEIGHT[kindOf(text)] },
    ],
    depth: Math.max(DEPTH, limit),
    k: RRF_K,
  };
}

function kindOf(text: string): keyof typeof DENSE_WEIGHT {
  const words = text.trim().split(/\s+/);
  const identifiers = words.filter(
    (word) => /@\w|\w:\S/.test(word) || identifiersOf(word).length > 0,
  );
  if (identifiers.length === 0) return 'prose';
  return identifiers.length * 2 >= words.length ? 'identifiers' : 'mixed';
}
