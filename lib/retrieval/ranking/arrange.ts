import { BUILTIN_SOURCE_ID } from '../builtin-source-id';
import type { Hit } from '../types';
import { bestFirst } from './fuse';

/** What a page's second-best chunk adds to its best. The third adds half of that, and so on. */
const PAGE_SUPPORT = 0.1;
const SUPPORTING_CHUNKS = 3;
/** What is left of a chunk's score, by how many better chunks its page has. */
const REPEATS = [1, 0.5];
const FURTHER_REPEAT = 0.1;
/** The same for built-in chunks beside ingested ones. Short and full of synonyms, they match easily. */
const BUILTIN_REPEATS = [0.8, 0.65];
const FURTHER_BUILTIN = 0.3;
const SUPERSEDED = 0.9;

/**
 * Turns a ranking of chunks into a list worth reading: many pages rather than many chunks of one,
 * and a current page ahead of its older version. With `pageEvidence`, a page gains from each chunk.
 */
export function arrange(hits: readonly Hit[], { pageEvidence }: { pageEvidence: boolean }): Hit[] {
  const isBuiltin = ({ sourceId }: Hit) => sourceId === BUILTIN_SOURCE_ID;
  if (hits.every(isBuiltin)) return [...hits];

  const pages = new Map<string, Hit[]>();
  for (const hit of hits.filter((hit) => !isBuiltin(hit))) {
    pages.set(hit.pageId, [...(pages.get(hit.pageId) ?? []), hit]);
  }
  for (const [id, chunks] of pages) {
    const [best, ...others] = chunks.map((hit, at) => scaled(hit, REPEATS[at] ?? FURTHER_REPEAT));
    if (!best) continue;
    pages.set(id, [
      { ...best, score: best.score + (pageEvidence ? support(chunks) : 0) },
      ...others,
    ]);
  }
  for (const chunks of pages.values()) yieldToSuccessor(chunks, pages);

  const builtin = hits
    .filter(isBuiltin)
    .map((hit, at) => scaled(hit, BUILTIN_REPEATS[at] ?? FURTHER_BUILTIN));
  return [...[...pages.values()].flat(), ...builtin].sort(bestFirst);
}

function support(chunks: readonly Hit[]): number {
  const others = chunks.slice(1, 1 + SUPPORTING_CHUNKS);
  return others.reduce((sum, { score }, at) => sum + (score * PAGE_SUPPORT) / (at + 1), 0);
}

/** The newer page takes the older one's place. The older follows, as it may say what no other does. */
function yieldToSuccessor(chunks: readonly Hit[], pages: ReadonlyMap<string, Hit[]>): void {
  const [best] = chunks;
  if (!best?.supersededBy) return;
  const successor = pages.get(best.supersededBy)?.[0];
  if (successor) successor.score = Math.max(successor.score, best.score);
  for (const chunk of chunks) chunk.score = scaled(chunk, SUPERSEDED).score;
}

/** A cosine can be negative, and must fall too. */
function scaled(hit: Hit, share: number): Hit {
  return { ...hit, score: hit.score - Math.abs(hit.score) * (1 - share) };
}
