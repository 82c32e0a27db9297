import { editDistance } from '@/lib/catalog/spelling';

/** The only three-letter words worth correcting; other jumbles that short are acronyms. */
const COMMONEST = ['the', 'and', 'for', 'not'];

const sortedLetters = (word: string) => Array.from(word).sort().join('');
const isJumbleOf = (word: string, known: string) => sortedLetters(word) === sortedLetters(known);

function isSlipOf(word: string, known: string): boolean {
  const limit = word.length >= 10 ? 2 : 1;
  if (known.length < 4 || editDistance(word, known, limit) > limit) return false;
  if (isJumbleOf(word, known)) return true;
  // "Router" is no slip for "route", and a short word is one changed letter from many others.
  if (word.endsWith('er') && !known.endsWith('er')) return false;
  return known.length > word.length || word.length > (known.length === word.length ? 6 : 4);
}

/** The known word that a lower-case one is most likely a mistyping of, if any is close enough. */
export function likeliestWord(word: string, known: Iterable<string>): string | undefined {
  if (!/^[a-z]{3,}$/.test(word)) return undefined;
  if (word.length === 3) return COMMONEST.find((common) => isJumbleOf(word, common));
  const forms = [...known].flatMap((form) =>
    word.endsWith('s') && !form.endsWith('s') ? [form, `${form}s`] : form,
  );
  // A dropped letter is the likeliest slip, so the longest candidate wins.
  return forms
    .filter((form) => form !== word && isSlipOf(word, form))
    .sort((a, b) => b.length - a.length)[0];
}
