import type { RawPage } from '../types';
import { textOf } from './formats';

export const OTHER_LANGUAGE = 'It is not in English.';

/** Only codes that seldom mean anything else: in a wiki, `/it/` and `/hr/` are departments. */
const LANGUAGE_FOLDER =
  /^((fr|ja|ko|es|de|pt|zh|ru)([-_]([a-z]{2}|han[st]|419))?|it-it|nl-nl|pl-pl|tr-tr|sv-se)$/i;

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

/** The page's own word counts before its server's, which is often set for a whole site. */
export function declaresOtherLanguage({ format, bytes }: RawPage, contentLanguage = ''): boolean {
  const head = format === 'html' ? textOf(bytes.subarray(0, HEAD_BYTES)) : '';
  return areOtherLanguages((HTML_LANG.exec(head)?.[1] ?? contentLanguage).split(','));
}
