import type { SearchNode } from '@/lib/languages/search/ast';
import { fieldsOf } from './conditions';
import type { Reading } from './readings/reading';
import type { Sentence } from './sentence';
import type { Clarification } from './types';

const LONGEST_NAME = 3;

/** A vague word that nothing else in the question pins down, as a question with options. */
function aboutVagueTerm(
  sentence: Sentence,
  { meaning, from, to }: Reading,
  tree: SearchNode,
): Clarification | null {
  if (meaning.kind !== 'vague') return null;
  const { settledBy, appends, options } = meaning.term;
  const { question } = sentence;
  const fields = fieldsOf(tree);
  if (settledBy.some((name) => fields.has(name))) return null;
  if (appends) {
    const stem = question.replace(/[\s.?!]+$/, '');
    return {
      question: meaning.term.question,
      options: options.map((option) => `${stem} ${option}`),
    };
  }
  const [before, after] = [
    question.slice(0, sentence.tokens[from]?.start),
    question.slice(sentence.tokens[to - 1]?.end),
  ];
  return {
    question: meaning.term.question,
    options: options.map((option) => `${before}${option}${after}`),
  };
}

export function clarificationFor(
  sentence: Sentence,
  readings: readonly Reading[],
  tree: SearchNode,
): Clarification | null {
  const asked = [
    ...readings.flatMap(({ meaning }) => (meaning.kind === 'ask' ? meaning.clarification : [])),
    ...readings.flatMap((reading) => aboutVagueTerm(sentence, reading, tree) ?? []),
  ];
  return asked[0] ?? null;
}

/** A few unknown words and nothing else could be a name, or text to look for. */
export function aboutUnknownWords(words: string): Clarification | null {
  const count = words.split(/\s+/).length;
  if (count > LONGEST_NAME || !/^[\p{L}\p{N}\s._-]+$/u.test(words)) return null;
  const asName = count === 1 ? [`logs from service ${words}`, `logs from host ${words}`] : [];
  return { question: `What is “${words}”?`, options: [...asName, `logs containing "${words}"`] };
}
