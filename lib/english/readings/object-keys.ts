import type { Attribute } from '@/lib/catalog/types';
import type { SearchNode } from '@/lib/languages/search/ast';
import { field, literal, pattern, STAR } from '@/lib/languages/search/build';
import type { Sentence } from '../sentence';
import { nameKindAt } from './names';
import { COST, type Reader, type Reading } from './reading';

const isKey = (sentence: Sentence, index: number) =>
  nameKindAt(sentence, index) !== null && /^[\w.-]+$/.test(sentence.word(index));

const objectsAt = (sentence: Sentence, index: number) =>
  sentence.at(index, 'attribute').filter(({ attribute }) => attribute.type === 'object');

/** A key inside an attribute: "query parameter debug is true", "with a coupon query parameter". */
export const readObjectKeys: Reader = (sentence, from) => {
  const reading = (attribute: Attribute, key: number, end: number): Reading => {
    const valueStart = sentence.skip(end, 'link');
    const hasValue = valueStart > end && nameKindAt(sentence, valueStart) !== null;
    const value: SearchNode = hasValue ? literal(sentence.word(valueStart)) : pattern(STAR);
    const node = field(`${attribute.name}.${sentence.word(key)}`, value);
    return {
      from,
      to: hasValue ? valueStart + 1 : end,
      cost: COST.plain,
      meaning: { kind: 'condition', node },
    };
  };

  const keyAfter = objectsAt(sentence, from).flatMap(({ attribute, to }) => {
    const key = sentence.skip(to, 'link', 'has');
    return isKey(sentence, key) ? [reading(attribute, key, key + 1)] : [];
  });
  const keyBefore =
    isKey(sentence, from) && sentence.follows(from, 'determiner')
      ? objectsAt(sentence, from + 1)
      : [];
  return [...keyAfter, ...keyBefore.map(({ attribute, to }) => reading(attribute, from, to))];
};
