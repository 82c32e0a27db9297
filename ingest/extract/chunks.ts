import type { PageChunk } from '../types';
import { print } from './print';
import type { Section } from './sections';
import { MAX_CHUNK, pack, split } from './split';

/** Sections shorter than this share a chunk with their small neighbours. */
const SMALL = 600;
/** A page with no more sections than this gives each its own chunk, and so its own link. */
const FEW_SECTIONS = 8;
const MAX_LEAD_IN = 300;

interface Part {
  path: string[];
  anchor: string | undefined;
  text: string;
}

export const deepLink = (url: string, anchor: string | undefined) =>
  anchor ? `${url}#${encodeURI(anchor)}` : url;

/** Keeps a line such as "Run this:" with the block that it introduces. */
function withLeadIns(pieces: readonly string[]): string[] {
  const joined: string[] = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    const introduces = last && (/(:|\*\*)$/.test(last) || /^(```|\|)/.test(piece));
    const isLeadIn = introduces && last.length <= MAX_LEAD_IN && !/^(```|\|)/m.test(last);
    joined.push(isLeadIn ? `${joined.pop()}\n\n${piece}` : piece);
  }
  return joined;
}

function textsOf({ blocks }: Section): string[] {
  const pieces = withLeadIns(blocks.flatMap(split).filter(Boolean));
  const texts: string[] = [];
  for (const run of pack(pieces, ({ length }) => length + 2, MAX_CHUNK)) {
    const text = run.join('\n\n');
    const last = texts.at(-1);
    // A stray line means little by itself, so its neighbour may run a little over.
    const isStray = last && Math.min(last.length, text.length) < SMALL / 4;
    texts.push(isStray ? `${texts.pop()}\n\n${text}` : text);
  }
  return texts;
}

function sharedDepth(a: readonly string[], b: readonly string[]): number {
  const depth = a.findIndex((name, at) => name !== b[at]);
  return depth < 0 ? a.length : depth;
}

/** Headings that the chunk's own path does not name are written into its text. */
function merge(parts: readonly Part[], url: string): PageChunk {
  const { path: first = [], anchor } = parts[0] ?? {};
  const depth = Math.min(...parts.map(({ path }) => sharedDepth(first, path)));
  const texts = parts.flatMap(({ path, text }, at) => {
    const previous = parts[at - 1]?.path;
    const from = previous ? Math.min(sharedDepth(previous, path), path.length - 1) : depth;
    const headings = path.slice(from).map((value, below) => {
      const marks = '#'.repeat(Math.min(from + below + 2, 6));
      return `${marks} ${print({ type: 'paragraph', children: [{ type: 'text', value }] })}`;
    });
    return [...headings, text];
  });
  return { headings: first.slice(0, depth), url: deepLink(url, anchor), text: texts.join('\n\n') };
}

/** A small section joins the small ones before it, if they have a heading in common nearby. */
function canJoin(group: readonly Part[], { path, text }: Part): boolean {
  const first = group[0]?.path ?? [];
  const size = group.reduce((sum, part) => sum + part.text.length + 40, 0);
  const isRelated = sharedDepth(first, path) >= Math.max(first.length - 1, 1);
  const isIntroduction = size < SMALL / 2 && sharedDepth(first, path) === first.length;
  const fits = size + text.length + 60 <= MAX_CHUNK;
  return isRelated && size < SMALL && (text.length < SMALL || (isIntroduction && fits));
}

export function toChunks(sections: readonly Section[], url: string): PageChunk[] {
  const groups: Part[][] = [];
  let open: Part[] | undefined;
  for (const section of sections) {
    const texts = textsOf(section);
    for (const [at, text] of texts.entries()) {
      const part = { path: section.path, anchor: section.anchor, text };
      if (at === 0 && open && canJoin(open, part)) open.push(part);
      else groups.push((open = [part]));
    }
    // The end of a long section would have to repeat its heading.
    if (texts.length > 1 || sections.length <= FEW_SECTIONS) open = undefined;
  }
  return groups.map((parts) => merge(parts, url));
}
