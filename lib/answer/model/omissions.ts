import { conjuncts, textsOf, type Leaf, type SearchNode } from '@/lib/languages/search/ast';
import { clausesOf, type Clause } from '@/lib/languages/search/clauses';
import { parse } from '@/lib/languages/search/parse';
import type { Draft } from '../types';
import { hasWord, wordsOf } from './words';

/** Words that do not tell one value from another. */
const FILLER = new Set(['service', 'true', 'false']);

function valueWords({ leaf }: Clause): string[] {
  const texts =
    leaf.kind === 'term'
      ? leaf.pieces.filter((piece) => typeof piece === 'string')
      : (leaf.kind === 'cidr' ? leaf.blocks : textsOf(leaf)).map(({ text }) => text);
  return wordsOf(texts.join(' ')).filter((word) => !FILLER.has(word));
}

const isLimit = ({ kind }: Leaf) => kind === 'comparison' || kind === 'range';

/** On the same field, or with the same value under another name. Its exact opposite is not. */
function restates(clause: Clause, original: Clause): boolean {
  const [words, wanted] = [valueWords(clause), valueWords(original)];
  const isSameField = clause.field !== null && clause.field.name === original.field?.name;
  if (clause.negated === original.negated)
    return isSameField || wanted.some((word) => hasWord(words, word));
  return isSameField && (isLimit(clause.leaf) || words.join() !== wanted.join());
}

/**
 * The conditions of the rules' draft for which a query has nothing. A condition that the rules
 * inferred may have given way to any new one, and a limit to any new limit. A value that the user
 * typed has to be there.
 */
export function omittedConditions(
  query: string,
  rulesDraft: Pick<Draft, 'input' | 'query' | 'assumptions'>,
): string[] {
  const draft = rulesDraft.query ?? '';
  const { tree } = parse(draft);
  const [originals, clauses] = [clausesOf(tree), clausesOf(parse(query).tree)];
  const added = clauses.filter((clause) => !originals.some((other) => restates(clause, other)));
  const typed = wordsOf(rulesDraft.input);
  const written = ({ start, end }: SearchNode) => draft.slice(start, end);

  const isOmitted = (condition: SearchNode) => {
    const parts = clausesOf(condition);
    if (parts.some((part) => clauses.some((clause) => restates(clause, part)))) return false;
    const rivals = added.filter(
      ({ field }) => !field || parts.every((part) => part.field?.name !== field.name),
    );
    if (parts.some(({ leaf }) => isLimit(leaf))) return !rivals.some(({ leaf }) => isLimit(leaf));
    if (parts.flatMap(valueWords).some((word) => typed.includes(word))) return true;
    const isGuess = rulesDraft.assumptions.some((guess) => guess.includes(written(condition)));
    return !isGuess && rivals.length === 0;
  };
  return conjuncts(tree)
    .filter(isOmitted)
    .map(written)
    .filter((text) => text !== '*');
}

export function describeOmissions(conditions: readonly string[]): string[] {
  if (conditions.length === 0) return [];
  const list = conditions.map((condition) => `\`${condition}\``).join(', ');
  return [
    `The rule-based engine also read ${list} in the request, which the model’s query leaves out. Either may be right: check before you rely on it.`,
  ];
}
