import { createHash } from 'node:crypto';
import type { Chunk } from '@/lib/retrieval/search-index';

/** Gives a chunk an id that depends on its place alone, so that an edit to its text keeps it. */
export function identify(chunk: Omit<Chunk, 'id'>): Chunk {
  const hex = createHash('sha256')
    .update(JSON.stringify([chunk.url, chunk.title, chunk.heading]))
    .digest('hex');
  // The layout of a version 8 UUID.
  const id = hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-8$3-8$4-$5');
  return { id, ...chunk };
}
