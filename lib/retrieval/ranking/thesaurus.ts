import { stemmer } from 'stemmer';
import { isIdentifier, tokensOf } from '../terms';
import { PLAIN_WORDS, SYNONYMS } from './vocabulary';

/** Against 1 for a word that was typed. A plain word is seldom in the page, so its stand-in counts more. */
const SYNONYM_WEIGHT = 0.4;
const PLAIN_WORD_WEIGHT = 0.6;

const linesOf = (table: string) => table.trim().split('\n');

/** Stop words stay, since "log in" is not "log". An identifier means itself alone. */
function stemsOf(text: string): string {
  const words = tokensOf(text).flatMap((token) => (isIdentifier(token) ? token : token.split('-')));
  return ` ${words.map((word) => stemmer(word)).join(' ')} `;
}

function rule(said: string, meant: string, weight: number) {
  return { said: said.split(',').map(stemsOf), meant: meant.trim().split(', '), weight };
}

const RULES = [
  ...linesOf(SYNONYMS).map((line) => rule(line, line, SYNONYM_WEIGHT)),
  ...linesOf(PLAIN_WORDS).map((line) => {
    const [said = '', meant = ''] = line.split(':');
    return rule(said, meant, PLAIN_WORD_WEIGHT);
  }),
];

/** The phrases that the documentation may use for what a text says. */
export function relatedPhrases(text: string): { phrase: string; weight: number }[] {
  const stems = stemsOf(text);
  return RULES.filter(({ said }) => said.some((phrase) => stems.includes(phrase))).flatMap(
    ({ meant, weight }) => meant.map((phrase) => ({ phrase, weight })),
  );
}
