import { BUILTIN_SOURCE_ID } from '../builtin-source-id';
import type { Entry } from '../entry';
import type { Chunk } from '../types';

/** How much of a chunk a dense model makes good use of. */
export type Reach = 'gist' | 'passage';

const LINK_TARGET = /\]\([^()\s]*\)/g;
const CODE_BLOCK = /^[ >]*```[^]*?^[ >]*```/gm;

/** The fields that BM25 weighs, in the order of the lines of `keywordText`. */
export const FIELDS = ['title', 'path', 'description', 'heading', 'prose', 'code'] as const;

/** What BM25 reads: one line for each field. */
export function keywordText(chunk: Chunk): string {
  // A built-in chunk's title is only its kind, and its address is where to read more.
  const hasPage = chunk.sourceId !== BUILTIN_SOURCE_ID;
  const fields = {
    title: hasPage ? chunk.title : '',
    path: hasPage ? pathWords(chunk.url) : '',
    description: chunk.description ?? '',
    heading: chunk.heading,
    prose: chunk.text.replace(CODE_BLOCK, '').replace(LINK_TARGET, ']'),
    code: chunk.text.match(CODE_BLOCK)?.join(' ') ?? '',
  };
  return FIELDS.map((field) => fields[field].replaceAll('\n', ' ')).join('\n');
}

/** A page's path names its section: `/logs/archives/s3` is about logs, whatever its title. */
function pathWords(url: string): string {
  return url.replace(/^\w+:\/\/[^/]*|(\.\w+)?([?#].*)?$/g, '').replace(/%20|[_-]/g, ' ');
}

/** What a neural model reads: the whole chunk, under its headings. */
export function passageText({ title, heading, text }: Chunk): string {
  return `${heading.startsWith(title) ? heading : `${title}: ${heading}`}\n\n${text}`;
}

export function denseText({ chunk, gist }: Entry, reach: Reach): string | null {
  if (!gist) return null;
  return reach === 'gist' ? gist : passageText(chunk);
}
