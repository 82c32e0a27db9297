import type { Role } from '../function-words';
import { quantityAt } from '../quantities';
import type { Sentence } from '../sentence';
import { listsAt } from './lists';
import { COST, scopeCost, type Connective, type Reader, type Reading } from './reading';

const CONNECTIVES: Connective[] = ['except', 'not', 'or', 'and', 'comma', 'but'];
const FILLERS: Role[] = [
  'subject',
  'filler',
  'determiner',
  'preposition',
  'bracket',
  'has',
  'relative',
  'fieldWord',
];

function groupReadings(sentence: Sentence, from: number): Reading[] {
  const afterWhich = sentence.after(from, 'whichOnes');
  const start =
    sentence.after(from, 'groupBy') ??
    (afterWhich && (quantityAt(sentence, afterWhich)?.to ?? afterWhich));
  if (start === undefined) return [];

  const fieldAt = (index: number) => {
    const [mention] = sentence
      .at(index, 'attribute')
      .filter(
        ({ attribute }) =>
          attribute.name !== 'message' &&
          (!afterWhich || sentence.after(index, 'subject') === undefined),
      )
      .toSorted(
        (a, b) =>
          b.to - a.to ||
          scopeCost(sentence, a.attribute) - scopeCost(sentence, b.attribute) ||
          Number(b.isLabel) - Number(a.isLabel),
      );
    if (mention) return { name: mention.attribute.name, to: mention.to };
    const text = sentence.tokens[index]?.text ?? '';
    return /^@[\w.-]+$/.test(text) ? { name: text, to: index + 1 } : null;
  };
  return listsAt(sentence, start, fieldAt).map(({ items, to }) => ({
    from,
    to,
    cost: COST.plain + 0.5,
    meaning: { kind: 'group', fields: items.map(({ name }) => name) },
  }));
}

/** The words that join conditions, ask for grouping, or add nothing. */
export const readFunctionWords: Reader = (sentence, from) => [
  ...sentence.at(from, 'role').flatMap(({ role, to }): Reading[] => {
    const connective = CONNECTIVES.find((candidate) => candidate === role);
    if (connective)
      return [{ from, to, cost: COST.plain - 0.01, meaning: { kind: 'connective', connective } }];
    if (!FILLERS.includes(role)) return [];
    const isSubject = role === 'subject';
    return [
      {
        from,
        to,
        cost: COST.plain + (isSubject ? 0.01 : 0.02),
        meaning: { kind: 'filler', isSubject },
      },
    ];
  }),
  ...groupReadings(sentence, from),
];
