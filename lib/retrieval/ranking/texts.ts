import type { Entry } from '../entry';
import type { Chunk } from '../types';

/** How much of a chunk a dense model makes good use of. */
export type Reach = 'gist' | 'passage';

/** What BM25 reads. The heading counts three times, so the chunk about a name beats one that uses it. */
export function keywordText({ heading, text }: Chunk): string {
  return [heading, heading, heading, text].join('\n');
}

/** What a neural model reads: the whole chunk, under its headings. */
export function passageText({ title, heading, text }: Chunk): string {
  return `${heading.startsWith(title) ? heading : `${title}: ${heading}`}\n\n${text}`;
}

export function denseText({ chunk, gist }: Entry, reach: Reach): string | null {
  if (!gist) return null;
  return reach === 'gist' ? gist : passageText(chunk);
}
