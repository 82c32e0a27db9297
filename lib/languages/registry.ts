import { logCatalog } from '@/lib/catalog/logs';
import { createLogsLanguage } from './logs/language';
import { looksLikeSearch } from './search/looks-like-search';
import type { Language, LanguageId } from './types';

interface Entry {
  language: Language;
  /** Whether a text is written in the language, however badly. */
  recognises: (text: string) => boolean;
}

/** The first entry that recognises a text wins, so the most general comes last. */
const ENTRIES: readonly Entry[] = [
  {
    language: createLogsLanguage(logCatalog),
    recognises: (text) => looksLikeSearch(text, logCatalog),
  },
];

export function getLanguage(id: LanguageId): Language | undefined {
  return ENTRIES.find(({ language }) => language.id === id)?.language;
}

export function detectLanguage(text: string): LanguageId {
  return ENTRIES.find(({ recognises }) => recognises(text))?.language.id ?? 'logs';
}

/** True for a pasted query, even a broken one; false for English, even with syntax in it. */
export function looksLikeQuery(text: string): boolean {
  return ENTRIES.some(({ recognises }) => recognises(text));
}
