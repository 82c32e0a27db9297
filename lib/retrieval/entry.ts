import type { Chunk } from './types';

/** A chunk, ready to be indexed. */
export interface Entry {
  chunk: Chunk;
  /**
   * What the packaged model embeds in place of the chunk, which stronger models read whole. With
   * null, no model embeds it, and only keywords find it.
   */
  gist: string | null;
}
