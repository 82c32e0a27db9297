import type { Span } from '@/lib/languages/types';
import { termsOf } from '@/lib/retrieval/terms';

const WORD = /[\p{L}\p{N}]+/gu;
const JOINED_WORDS = /[\p{L}\p{N}]+(?:[._-][\p{L}\p{N}]+)*/gu;

export interface Matcher {
  /** Where a text holds the search's words, in any inflection. In order, and never overlapping. */
  spans(text: string): Span[];
  /** How many of the search's terms a text holds. */
  score(text: string): number;
}

/** It reads terms as keyword search does, so what it marks is what was matched. */
export function matcherFor(search: string): Matcher {
  const wanted = new Set(termsOf(search));
  const isWanted = (term: string) => wanted.has(term);

  function spansOfToken({ 0: token, index }: RegExpExecArray): Span[] {
    const [whole = ''] = termsOf(token);
    if (isWanted(whole)) return [{ start: index, end: index + token.length }];
    return [...token.matchAll(WORD)]
      .filter(([word]) => termsOf(word).some(isWanted))
      .map(({ 0: word, index: at }) => ({ start: index + at, end: index + at + word.length }));
  }

  return {
    spans: (text) =>
      wanted.size > 0 ? [...text.matchAll(JOINED_WORDS)].flatMap(spansOfToken) : [],
    score: (text) => new Set(termsOf(text).filter(isWanted)).size,
  };
}

/** The text in pieces, of which every second one is a match. */
export function splitAtMatches(text: string, matcher: Matcher): string[] {
  const cuts = [0, ...matcher.spans(text).flatMap(({ start, end }) => [start, end])];
  return cuts.map((cut, index) => text.slice(cut, cuts[index + 1]));
}
