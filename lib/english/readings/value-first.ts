import type { Attribute } from '@/lib/catalog/types';
import { literalOf } from '@/lib/languages/search/ast';
import { print } from '@/lib/languages/search/print';
import type { Match } from '../matches';
import type { Sentence } from '../sentence';
import { shapeOf } from '../shapes';
import { mentionCost } from './attribute-first';
import { valueAt, valueListsAt, type Tie } from './fit';
import { listsAt } from './lists';
import { isPlural, nameKindAt } from './names';
import { amended, COST, cueDiscount, type Reader, type Reading } from './reading';
import { knownValue, serviceValue, textNode, valuesReading, type Value } from './values';

/** How far ahead of its first value an attribute's name can stand. */
const REACH = 12;
const LONGEST_SERVICE_NAME = 3;

function isEnvironment(sentence: Sentence, index: number): boolean {
  return sentence
    .at(index, 'value')
    .some(({ attribute, standsAlone }) => attribute.name === 'env' && standsAlone);
}

/** "The web hosts" are the hosts whose names start with web. */
function asFamily(attribute: Attribute, value: Value): Value {
  const name = literalOf(value.node);
  if (name === null || value.cost === 0) return value;
  const node = textNode(name, false, 'startsWith');
  return {
    ...value,
    node,
    assumption: `Each ${attribute.label} has a name like \`${print(node)}\`.`,
  };
}

function modifierReadings(
  sentence: Sentence,
  from: number,
  mention: Match<'attribute'>,
): Reading[] {
  const { attribute } = mention;
  // "The version tag" is the tag itself, not one of its values.
  if (attribute.name === 'tags' && sentence.at(from, 'attribute').length > 0) return [];
  const isService = attribute.name === 'service';
  const hasArticle = sentence.says(from - 1, 'the', 'our');
  const isNamed =
    hasArticle ||
    (isService &&
      nameKindAt(sentence, from) !== 'filler' &&
      (sentence.follows(from, 'preposition') ||
        (mention.isLabel &&
          !isPlural(sentence, mention.from) &&
          !/ing$/.test(sentence.word(from)) &&
          sentence.at(from, 'vague').length === 0)));
  const plural = isPlural(sentence, mention.to - 1);
  // "The production service" and "the nginx servers" say where to look, and name nothing.
  const isPlace =
    attribute.name !== 'env' &&
    isEnvironment(sentence, from) &&
    (attribute.kind === 'reserved' || plural);
  const isKind =
    nameKindAt(sentence, from) === 'product' &&
    (attribute.name === 'host' || !mention.isLabel) &&
    attribute.kind === 'reserved';
  const isOnePhrase = sentence.at(mention.from - 1, 'attribute').some(({ to }) => to >= mention.to);
  if (
    (isPlace || isKind || isOnePhrase) &&
    !(isService && hasArticle && !isPlace && mention.isLabel)
  )
    return [];

  const tie: Tie = {
    isExplicit: isNamed && (isService || (attribute.kind === 'tag' && !attribute.shapes)),
  };
  const list = valueListsAt(sentence, attribute, from, tie).find(({ to }) => to === mention.from);
  if (!list) return [];

  // In "search version 2.1" the value is the one that follows.
  const hasOwnValue = sentence
    .at(mention.from, 'attribute')
    .some(
      (other) =>
        valueAt(sentence, other.attribute, sentence.skip(other.to, 'link'), { isExplicit: false })
          ?.cost === 0,
    );
  if (hasOwnValue && list.items[0].cost > 0) return [];

  const kind = nameKindAt(sentence, from);
  const isPlainWord = list.items[0].cost > 0 && kind !== 'quoted' && kind !== 'identifier';
  const namesThings = attribute.kind !== 'attribute' && !attribute.values;
  const isUnfamiliar = list.items[0].cost > 0 && kind !== 'quoted';
  if (
    isUnfamiliar &&
    !hasArticle &&
    !namesThings &&
    !(
      kind === 'identifier' &&
      (mention.isLabel || (attribute.name === '@evt.name' && /_|\./.test(sentence.word(from))))
    ) &&
    !(attribute.longText && mention.isLabel && sentence.follows(from, 'has'))
  )
    return [];
  if (kind === 'nameable' && !hasArticle && !mention.isLabel) return [];

  const isFamily = plural && list.items.length === 1 && isPlainWord && !isService;
  if (isFamily && !namesThings) return [];
  const values = isFamily ? [asFamily(attribute, list.items[0])] : list.items;
  // A name more often follows its attribute than leads it, unless "the" comes first.
  const reading = valuesReading(
    attribute,
    values,
    from,
    mention.to,
    mentionCost(sentence, mention) + (hasArticle ? 0 : 0.05),
  );
  return [isPlainWord && !hasArticle ? amended(reading, { doubt: 'loose' }) : reading];
}

/** "With sqlmap in the user agent", "Mapper appears in the stack trace". */
function insideReadings(sentence: Sentence, from: number, mention: Match<'attribute'>): Reading[] {
  const { attribute } = mention;
  const isText = attribute.longText === true || attribute.shapes?.includes('path') === true;
  const isIntroduced =
    sentence.follows(from, 'has', 'contains', 'lacks') || sentence.says(mention.from - 2, 'as');
  if (
    attribute.name === 'message' ||
    !(isIntroduced || (isText && nameKindAt(sentence, from) !== 'filler'))
  )
    return [];
  const isWhole = sentence.says(mention.from - 2, 'as');
  return valueListsAt(
    sentence,
    attribute,
    from,
    isWhole ? { isExplicit: true } : { matcher: 'contains', isExplicit: false },
  )
    .filter(
      ({ to }) =>
        mention.from > to + 1 &&
        [to, sentence.after(to, 'filler') ?? to].some(
          (at) => sentence.after(at, 'inside') === mention.from,
        ),
    )
    .map(({ items }) =>
      valuesReading(attribute, items, from, mention.to, mentionCost(sentence, mention)),
    );
}

/** "GET requests", "MX or TXT records". */
function headReadings(sentence: Sentence, from: number): Reading[] {
  return [...new Set(sentence.at(from, 'value').map(({ attribute }) => attribute))].flatMap(
    (attribute) => {
      const known = (index: number) => {
        const match = sentence
          .at(index, 'value')
          .find((candidate) => candidate.attribute === attribute);
        // "Get requests over 2s" asks for requests; "a record" is any record.
        const isEnglish =
          (index === 0 && !/^[A-Z]{2}/.test(sentence.word(0)) && sentence.after(0, 'filler')) ||
          nameKindAt(sentence, index) === null;
        return match && (!isEnglish || sentence.text(index, match.to) === match.value.value)
          ? knownValue(sentence, match)
          : null;
      };
      return listsAt(sentence, from, known).flatMap(({ items, to }) =>
        sentence
          .at(to, 'head')
          .filter((head) => head.attribute === attribute)
          .map((head) =>
            valuesReading(
              attribute,
              items,
              from,
              head.to,
              COST.plain - cueDiscount(sentence, attribute, from),
            ),
          ),
      );
    },
  );
}

/** "The order processing service", "the payments api". */
function serviceNameReadings(sentence: Sentence, from: number): Reading[] {
  const service = sentence.catalog.attribute('service');
  const readings: Reading[] = [];
  for (let to = from + 1; service && to <= from + LONGEST_SERVICE_NAME; to++) {
    const kind = nameKindAt(sentence, to - 1);
    if ((kind !== 'unknown' && kind !== 'nameable') || shapeOf(sentence.word(to - 1))) break;
    const isSuffixed = sentence.after(to, 'serviceSuffix') !== undefined;
    const isService =
      to > from + 1 && sentence.at(to, 'attribute').some((match) => match.attribute === service);
    if (!isSuffixed && !(isService && sentence.follows(from, 'preposition', 'determiner')))
      continue;
    const value = serviceValue(
      sentence.text(from, to),
      isSuffixed ? sentence.tokens[to]?.text : undefined,
    );
    readings.push(valuesReading(service, [{ ...value, cost: 0, to }], from, to + 1, COST.unlikely));
  }
  return readings;
}

/** A value and then what it is a value of: "the payment service", "Firefox browsers". */
export const readValueFirst: Reader = (sentence, from) => [
  ...Array.from({ length: REACH }, (_, offset) => sentence.at(from + offset + 1, 'attribute'))
    .flat()
    .flatMap((mention) => [
      ...modifierReadings(sentence, from, mention),
      ...insideReadings(sentence, from, mention),
    ]),
  ...headReadings(sentence, from),
  ...serviceNameReadings(sentence, from),
];
