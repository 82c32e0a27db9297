import { logCatalog } from '@/lib/catalog/logs';
import type { Chunk } from '@/lib/retrieval/search-index';
import { catalogChunks } from './catalog-chunks';
import { handbookChunks } from './handbook-chunks';

/** All the documentation that ships with Basset. */
export async function builtinChunks(): Promise<Chunk[]> {
  return [...(await handbookChunks()), ...catalogChunks(logCatalog)];
}
