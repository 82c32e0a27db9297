import type { SparseVector } from '../search-index';
import { pairsOf, termsOf } from '../terms';
import { queryTerms } from './query-terms';
import { FIELDS } from './texts';

const SATURATION = 1.5;
const LENGTH_PENALTY = 0.5;
/** Fixed rather than measured, so that adding a chunk never changes the vector of another. */
const USUAL_LENGTH = 80;

/** The term-frequency half of BM25F, for a `keywordText`. The index supplies the IDF. */
export function bm25Document(text: string): SparseVector {
  const lines = text.split('\n').map(termsOf);
  const termsIn = (field: (typeof FIELDS)[number]) => lines[FIELDS.indexOf(field)] ?? [];
  const length = termsIn('prose').length + termsIn('code').length;
  const body = 1 / (1 - LENGTH_PENALTY + (LENGTH_PENALTY * length) / USUAL_LENGTH);
  const weights = { title: 3, path: 1.5, description: 1, heading: 3, prose: body, code: body / 2 };

  const counts = new Map<number, number>();
  for (const field of FIELDS) {
    const terms = termsIn(field);
    const ids = [...terms, ...pairsOf(terms)].map(termId);
    // A heading is no more about a word for repeating it.
    for (const id of field === 'heading' ? new Set(ids) : ids) {
      counts.set(id, (counts.get(id) ?? 0) + weights[field]);
    }
  }
  return {
    indices: [...counts.keys()],
    values: [...counts.values()].map((count) => (count * (SATURATION + 1)) / (count + SATURATION)),
  };
}

export function bm25Query(text: string): SparseVector {
  const weights = new Map([...queryTerms(text)].map(([term, weight]) => [termId(term), weight]));
  return { indices: [...weights.keys()], values: [...weights.values()] };
}

/** FNV-1a. A hash needs no vocabulary to be kept in step with the index. */
function termId(term: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < term.length; at++) hash = Math.imul(hash ^ term.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}
