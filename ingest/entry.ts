import { createHash } from 'node:crypto';
import type { Entry } from '@/lib/retrieval/entry';
import type { Chunk } from '@/lib/retrieval/search-index';

type Content = Omit<Chunk, 'id'>;

export function toEntry(content: Content, { keywordOnly = false } = {}): Entry {
  return { chunk: { id: idOf(content), ...content }, gist: keywordOnly ? null : gistOf(content) };
}

/** A version 8 UUID made from the chunk's place alone, so that an edit to its text keeps it. */
function idOf({ url, title, heading }: Content): string {
  return createHash('sha256')
    .update(JSON.stringify([url, title, heading]))
    .digest('hex')
    .replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-8$3-8$4-$5');
}

/** The heading and the first sentence of prose. More than that blurs the packaged model's vector. */
function gistOf({ heading, text }: Content): string {
  const prose = text.replace(/^```[^]*?^```/gm, '').replace(/[`*|]/g, '');
  const [sentence = ''] = prose.trim().split(/(?<=\.)\s/);
  return `${heading}. ${sentence}`;
}
