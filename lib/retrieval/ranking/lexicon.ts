import { isIdentifier, termsOf, tokensOf } from '../terms';
import type { Chunk } from '../types';
import { relatedPhrases } from './thesaurus';

const MIN_PREFIX = 3;
/** A shorter word is one slip away from too many others. */
const MIN_MISTYPED = 5;
/** Each costs a pass over the lexicon, and a text with more is not a search with a slip in it. */
const MAX_GUESSES = 3;

type Worded = Pick<Chunk, 'title' | 'heading' | 'text'>;

/** The words of the corpus, by which a search that is mistyped or half typed is mended. */
export class Lexicon {
  /** In how many chunks each occurs. */
  readonly #words = new Map<string, number>();
  readonly #terms = new Map<string, number>();

  add(chunk: Worded): void {
    this.#count(chunk, 1);
  }

  remove(chunk: Worded): void {
    this.#count(chunk, -1);
  }

  /** The text, followed by a guess at each word that no chunk has. */
  withGuesses(text: string): string {
    const tokens = tokensOf(text);
    const unknown = [...new Set(tokens)].filter((token) => !this.#knows(token));
    if (unknown.length > MAX_GUESSES) return text;
    const guesses = unknown.flatMap((token) => this.#guess(token, token === tokens.at(-1)) ?? []);
    return [text, ...guesses].join(' ');
  }

  #knows(token: string): boolean {
    const [term] = termsOf(token);
    return term === undefined || this.#terms.has(term) || relatedPhrases(token).length > 0;
  }

  #guess(token: string, isLast: boolean): string | undefined {
    const typed = token.toLowerCase();
    const mayBeUnfinished = isLast && typed.length >= MIN_PREFIX;
    // One digit off is another number, not a slip.
    const mayBeMistyped =
      typed.length >= MIN_MISTYPED && (isIdentifier(token) || !/\d/.test(typed));
    return (
      (mayBeUnfinished ? this.#commonest((word) => word.startsWith(typed)) : undefined) ??
      (mayBeMistyped ? this.#commonest((word) => isOneSlipFrom(typed, word)) : undefined)
    );
  }

  #commonest(fits: (word: string) => boolean): string | undefined {
    let best: string | undefined;
    let most = 0;
    this.#words.forEach((count, word) => {
      const isBetter = count > most || (count === most && word < (best ?? ''));
      if (isBetter && fits(word)) [best, most] = [word, count];
    });
    return best;
  }

  #count({ title, heading, text }: Worded, change: number): void {
    const all = `${title} ${heading} ${text}`;
    tally(this.#words, tokensOf(all.toLowerCase()), change);
    tally(this.#terms, termsOf(all), change);
  }
}

function tally(counts: Map<string, number>, keys: readonly string[], change: number): void {
  for (const key of new Set(keys)) {
    const count = (counts.get(key) ?? 0) + change;
    if (count > 0) counts.set(key, count);
    else counts.delete(key);
  }
}

/** One letter added, dropped, changed or swapped with the next. The first is seldom mistyped. */
function isOneSlipFrom(typed: string, word: string): boolean {
  if (typed[0] !== word[0] || Math.abs(typed.length - word.length) > 1) return false;
  let at = 1;
  while (at < typed.length && typed[at] === word[at]) at++;
  const [a, b] = [typed.slice(at), word.slice(at)];
  const isSwap = a[0] === b[1] && a[1] === b[0] && a.slice(2) === b.slice(2);
  return isSwap || a.slice(1) === b.slice(1) || a.slice(1) === b || a === b.slice(1);
}
