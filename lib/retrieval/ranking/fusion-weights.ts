import { BUILTIN_SOURCE_ID } from '../builtin-source-id';
import { identifiersOf } from '../terms';
import type { Hit } from '../types';
import { bestFirst, fuse } from './fuse';
import type { Reach } from './texts';

/** How many candidates each ranking brings to the fusion. */
export const DEPTH = 100;

export interface FusionPlan {
  k: number;
  /** Against a sparse weight of 1. */
  denseWeight: number;
  /** Whether the fused list goes through `leanOnKeywords`. */
  leansOnKeywords: boolean;
}

/** A dense model helps with a question in other words, and knows little of identifiers. */
const DENSE_WEIGHT = { prose: 1, mixed: 0.3, identifiers: 0.02 };
/** Small, so that a clear first place in one list beats a middling place in both. */
const SHARP_K = 6;
/** The packaged model's first place says little more than its tenth. */
const FLAT_K = 30;
/** What the packaged model's ranking is worth beside a learned sparse one. */
const GIST_SHARE = 0.6;
/** What first place by meaning adds: to the keyword scores of the whole page, and to the chunk. */
const PAGE_BOOST = 0.2;
const CHUNK_BONUS = 0.05;
/** Among built-in chunks alone, whose first sentences were written for it, the model does better. */
const BUILTIN_CHUNK_BONUS = 0.5;

/**
 * `coverage` is the share of chunks embedded so far: at full weight, a partial ranking would favour
 * whatever came first.
 */
export function planFusion(
  text: string,
  {
    reach,
    isSparseLearned,
    coverage,
  }: { reach: Reach; isSparseLearned: boolean; coverage: number },
): FusionPlan {
  const weight = DENSE_WEIGHT[kindOf(text)] * coverage;
  if (reach === 'gist' && !isSparseLearned) {
    return { k: FLAT_K, denseWeight: weight, leansOnKeywords: true };
  }
  const denseWeight = reach === 'gist' ? weight * GIST_SHARE : weight;
  return { k: SHARP_K, denseWeight, leansOnKeywords: false };
}

/**
 * Ranks hide how far ahead a match by keyword is, and the packaged model is too weak to overrule a
 * clear one. So the BM25 scores are put back, and meaning decides only between close matches.
 */
export function leanOnKeywords(
  fused: readonly Hit[],
  keywords: Hit[],
  { k, denseWeight }: FusionPlan,
): Hit[] {
  const scoresOf = (hits: Hit[]) => new Map(hits.map(({ id, score }) => [id, score]));
  const bm25 = scoresOf(keywords);
  const bestBm25 = keywords[0]?.score ?? 1;
  // What is left of a fused score without its keyword half is the dense half.
  const keywordHalves = scoresOf(fuse([{ hits: keywords, weight: 1 }], k));
  const meaningOf = ({ id, score }: Hit) =>
    Math.max(0, score - (keywordHalves.get(id) ?? 0)) * k * denseWeight;

  const isBuiltin = ({ sourceId }: Hit) => sourceId === BUILTIN_SOURCE_ID;
  const bonus = fused.every(isBuiltin) ? BUILTIN_CHUNK_BONUS : CHUNK_BONUS;
  const pageOf = (hit: Hit) => (isBuiltin(hit) ? hit.id : hit.pageId);
  const pageMeanings = new Map<string, number>();
  for (const hit of fused) {
    pageMeanings.set(pageOf(hit), Math.max(meaningOf(hit), pageMeanings.get(pageOf(hit)) ?? 0));
  }
  return fused
    .map((hit) => {
      const boost = 1 + PAGE_BOOST * (pageMeanings.get(pageOf(hit)) ?? 0);
      const byKeyword = (bm25.get(hit.id) ?? 0) / bestBm25;
      return { ...hit, score: byKeyword * boost + bonus * meaningOf(hit) };
    })
    .sort(bestFirst);
}

function kindOf(text: string): keyof typeof DENSE_WEIGHT {
  const words = text.trim().split(/\s+/);
  const identifiers = words.filter(
    (word) => /@\w|\w:\S/.test(word) || identifiersOf(word).length > 0,
  );
  if (identifiers.length === 0) return 'prose';
  return identifiers.length * 2 >= words.length ? 'identifiers' : 'mixed';
}
