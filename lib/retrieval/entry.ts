import type { Chunk } from './search-index';

/** A chunk, ready to be indexed. */
export interface Entry {
  chunk: Chunk;
  /** The text that its dense vector is made from. With null, only keywords find it. */
  gist: string | null;
}
