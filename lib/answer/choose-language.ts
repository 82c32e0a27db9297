import type { Catalog } from '@/lib/catalog/catalog';
import { BassetError } from '@/lib/errors';
import { detectLanguage, getLanguage } from '@/lib/languages/registry';
import { LANGUAGE_IDS, type Language, type LanguageId } from '@/lib/languages/types';

/** The language that was asked for or, failing that, the one that the text appears to be in. */
export function chooseLanguage(text: string, catalog: Catalog, requested?: LanguageId): Language {
  const id = requested ?? detectLanguage(text);
  const language = getLanguage(id, catalog);
  if (language) return language;

  const supported = LANGUAGE_IDS.filter((known) => getLanguage(known)).join(', ');
  const subject = requested ? `\`${id}\`` : `This reads as \`${id}\`, which`;
  throw new BassetError(
    'unsupported_language',
    `${subject} is not supported yet. Supported languages: ${supported}.`,
  );
}
