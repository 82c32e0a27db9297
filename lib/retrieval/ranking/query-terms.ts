import { identifiersOf, pairsOf, termsOf } from '../terms';
import { relatedPhrases } from './thesaurus';

/** Having `evt.outcome` must outweigh having `evt` and `outcome`. */
const IDENTIFIER_WEIGHT = 3;
const PAIR_WEIGHT = 0.3;
const FILLER_WEIGHT = 0.4;

/** Common in questions and rare in documentation, so IDF would take them for the subject. */
const FILLERS = new Set(
  termsOf(`get getting want need way something someone somewhere anything everything everyone people
    nobody some any so if but just still only than then them us out up about don t doesn isn s re m ve
    didn won why see find make let know tell use one thing keep lots much many very really also instead
    rather even ever never happens put go goes come came like whether while once no not own same other`),
);

/** The terms to look for, with their weights. */
export function queryTerms(text: string): Map<string, number> {
  const weights = new Map<string, number>();
  function add(terms: readonly string[], weight: number): void {
    for (const term of terms) weights.set(term, Math.max(weight, weights.get(term) ?? 0));
  }

  const typed = termsOf(text);
  for (const term of typed) add([term], FILLERS.has(term) ? FILLER_WEIGHT : 1);
  add(identifiersOf(text), IDENTIFIER_WEIGHT);
  add(pairsOf(typed), PAIR_WEIGHT);
  for (const { phrase, weight } of relatedPhrases(text)) {
    const terms = termsOf(phrase);
    add(terms, phrase.includes(' ') ? weight / 2 : weight);
    add(pairsOf(terms), weight);
  }
  return weights;
}
