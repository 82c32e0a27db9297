import type { RawPage } from '../types';
import { textOf } from './formats';
import { readsAsEnglish } from './words';

export const OTHER_LANGUAGE = 'It is not in English.';

/** Only codes that seldom mean anything else: in a wiki, `/it/` and `/hr/` are departments. */
const LANGUAGE_FOLDER =
  /^((fr|ja|ko|es|de|pt|zh|ru)([-_]([a-z]{2}|han[st]|419))?|it-it|nl-nl|pl-pl|tr-tr|sv-se)$/i;

export const isLanguageFolder = (name: string) => LANGUAGE_FOLDER.test(name);

export const isEnglishFolder = (name: string) => /^en([-_][a-z]{2})?$/i.test(name);

const HOLDS_LANGUAGES = /^(content|docs|i18n|locales?)$/;

/** `und`, `mul` and `zxx` name no one language, and a template may leave rubbish. */
const isOtherTag = (tag: string) => /^(?!en|und|mul|zxx)[a-z]{2,3}([-_]|$)/i.test(tag.trim());

/** Whether there are language tags, and all are of other languages than English. */
export const areOtherLanguages = (tags: string[]) => tags.length > 0 && tags.every(isOtherTag);

/** Whether a path goes through a language's folder. What the user named, `base`, is exempt. */
export function hasLanguagePrefix(url: URL, base: URL): boolean {
  const isBelow = url.pathname.startsWith(base.pathname);
  const parts = url.pathname.slice(isBelow ? base.pathname.length : 1).split('/');
  return parts.some(
    (part, at) => LANGUAGE_FOLDER.test(part) && HOLDS_LANGUAGES.test(parts[at - 1] ?? 'content'),
  );
}

const HEAD_BYTES = 4096;
const HTML_LANG = /<html\b[^>]*?\s(?:xml:)?lang\s*=\s*["']?([\w-]+)/i;

const FRONT_MATTER = /^\s*(---|\+\+\+) *\r?\n([^]*?)(\n\1|$)/;
const MATTER_LANG = /^(?:lang|language|locale) *[:=] *["']?([a-z]{2})(?:[-_]\w+)*["']?\s*(#.*)?$/im;
/** In front matter, these as often name a programming language. */
const ALSO_CODE = /^(cs|ml|pl|sh|ts)$/i;
const LANGUAGE_NAMES = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

function declaredLanguage({ format, bytes }: RawPage): string | undefined {
  const head = textOf(bytes.subarray(0, HEAD_BYTES));
  if (format === 'html') return HTML_LANG.exec(head)?.[1];
  const tag = MATTER_LANG.exec(FRONT_MATTER.exec(head)?.[2] ?? '')?.[1];
  if (!tag || !LANGUAGE_NAMES.of(tag)) return undefined;
  return ALSO_CODE.test(tag) && readsAsEnglish(textOf(bytes)) ? undefined : tag;
}

/** The page's own word counts before its server's, which is often set for a whole site. */
export function declaresOtherLanguage(page: RawPage, contentLanguage = ''): boolean {
  return areOtherLanguages((declaredLanguage(page) ?? contentLanguage).split(','));
}

/**
 * For a file in a folder such as `es`, which may as well be about Elasticsearch. Its own word
 * counts first, then its text, and last whether other languages' folders stand beside that one.
 */
export function isTranslation(page: RawPage, { hasSiblings }: { hasSiblings: boolean }): boolean {
  const declared = declaredLanguage(page);
  if (declared) return isOtherTag(declared);
  return !(readsAsEnglish(textOf(page.bytes)) ?? !hasSiblings);
}
