import { editDistance } from '@/lib/catalog/spelling';

/** Without case or separators: `@HTTP.status-code` and `http_status_code` fold alike. */
export function folded(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

const WORD_BREAK = /[@._-]|(?<=[a-z])(?=[A-Z])/;

const sorted = (text: string) => Array.from(text).sort().join('');

/**
 * One slip of the finger. Short words have too many real neighbours (`host`, `cost`; `usr.id`,
 * `usr.ip`), so there only a swap counts, and a changed letter counts only in a long word.
 */
export function isTypoOf(written: string, known: string): boolean {
  if (editDistance(written, known, 1) !== 1) return false;
  const [writtenWords, knownWords] = [written.split(WORD_BREAK), known.split(WORD_BREAK)];
  const index = knownWords.findIndex((word, at) => word !== writtenWords[at]);
  const [slip = '', word = ''] = [writtenWords[index], knownWords[index]];
  if (/\d/.test(slip + word)) return false;
  if (sorted(slip) === sorted(word)) return word.length >= 3;
  if (slip.length === word.length) return word.length >= 7;
  return word.length >= (knownWords.length > 1 ? 4 : 6);
}
