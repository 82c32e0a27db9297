import type { Catalog } from '@/lib/catalog/catalog';
import { logCatalog } from '@/lib/catalog/logs';
import { createLogsLanguage } from './logs/language';
import { looksLikeSearch } from './search/looks-like-search';
import { perCatalog } from './search/per-catalog';
import type { Language, LanguageId } from './types';

interface Entry {
  id: LanguageId;
  languageFor: (catalog: Catalog) => Language;
  /** Whether a text is written in the language, however badly. */
  recognises: (text: string) => boolean;
}

/** The first entry that recognises a text wins, so the most general comes last. */
const ENTRIES: readonly Entry[] = [
  {
    id: 'logs',
    languageFor: perCatalog(createLogsLanguage),
    recognises: (text) => looksLikeSearch(text, logCatalog),
  },
];

/** The same object for the same catalog, so it is cheap to call anywhere. */
export function getLanguage(id: LanguageId, catalog = logCatalog): Language | undefined {
  return ENTRIES.find((entry) => entry.id === id)?.languageFor(catalog);
}

export function detectLanguage(text: string): LanguageId {
  return ENTRIES.find(({ recognises }) => recognises(text))?.id ?? 'logs';
}

/** True for a pasted query, even a broken one; false for English, even with syntax in it. */
export function looksLikeQuery(text: string): boolean {
  return ENTRIES.some(({ recognises }) => recognises(text));
}
