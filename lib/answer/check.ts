import type { Catalog } from '@/lib/catalog/catalog';
import { fixAll } from '@/lib/languages/fixes';
import type { LanguageId } from '@/lib/languages/types';
import { chooseLanguage } from './choose-language';
import { refuseTooLong } from './limits';

export function checkText(text: string, catalog: Catalog, requested?: LanguageId) {
  refuseTooLong('query', text);
  const language = chooseLanguage(text, catalog, requested);
  return {
    language: language.id,
    diagnostics: language.check(text),
    fixed: fixAll(language, text),
  };
}
