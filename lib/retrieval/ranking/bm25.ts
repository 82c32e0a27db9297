import type { SparseVector } from '../search-index';
import { identifiersOf, termsOf } from '../terms';

const SATURATION = 1.2;
const LENGTH_PENALTY = 0.5;
/** Fixed rather than measured, so that adding a chunk never changes the vector of another. */
const USUAL_LENGTH = 80;
/** Having `evt.outcome` must outweigh having `evt` and `outcome`. */
const IDENTIFIER_WEIGHT = 3;

/** The term-frequency half of BM25. The index supplies the IDF. */
export function bm25Document(text: string): SparseVector {
  const terms = termsOf(text);
  const counts = new Map<number, number>();
  for (const id of terms.map(termId)) counts.set(id, (counts.get(id) ?? 0) + 1);

  const damping =
    SATURATION * (1 - LENGTH_PENALTY + (LENGTH_PENALTY * terms.length) / USUAL_LENGTH);
  return {
    indices: [...counts.keys()],
    values: [...counts.values()].map((count) => (count * (SATURATION + 1)) / (count + damping)),
  };
}

export function bm25Query(text: string): SparseVector {
  const identifiers = new Set(identifiersOf(text).map(termId));
  const indices = [...new Set(termsOf(text).map(termId))];
  return { indices, values: indices.map((id) => (identifiers.has(id) ? IDENTIFIER_WEIGHT : 1)) };
}

/** FNV-1a. A hash needs no vocabulary to be kept in step with the index. */
function termId(term: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < term.length; at++) hash = Math.imul(hash ^ term.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}
