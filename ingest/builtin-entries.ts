import { logCatalog } from '@/lib/catalog/logs';
import type { Entry } from '@/lib/retrieval/entry';
import { catalogEntries } from './catalog-entries';
import { placed } from './entry';
import { handbookEntries } from './handbook-entries';

/** All the documentation that ships with Basset. */
export async function builtinEntries(): Promise<Entry[]> {
  return placed([...(await handbookEntries()), ...catalogEntries(logCatalog)]);
}
