import type { Attribute } from '@/lib/catalog/types';
import { convert } from '@/lib/catalog/units';
import { literal } from '@/lib/languages/search/build';
import { formatNumber } from '@/lib/languages/search/numbers';
import { print } from '@/lib/languages/search/print';
import { quantityAt } from '../quantities';
import type { Sentence } from '../sentence';
import { isIdentifier, shapeOf } from '../shapes';
import { listsAt, type List } from './lists';
import { isCapitalized, isDescriptive, nameKindAt, type NameKind } from './names';
import { COST } from './reading';
import {
  knownValue,
  serviceValue,
  shapedNode,
  statusCodeAt,
  textNode,
  type Matcher,
  type Value,
} from './values';

/** How the words around a value tie it to its attribute. */
export interface Tie {
  matcher?: Matcher;
  /** "Is", "named" or "the … service" leaves no doubt that a value stands here. */
  isExplicit: boolean;
}

const NAME_COST: Record<NameKind, number> = {
  quoted: 0,
  identifier: 0,
  unknown: 0.1,
  product: 0.5,
  nameable: 0.7,
  meaningful: COST.unlikely,
  filler: Infinity,
};

const EXPLICIT_NAME_COST = 0.5;

function numberAt(sentence: Sentence, attribute: Attribute, from: number): Value | null {
  if (attribute.name === '@http.status_code') return statusCodeAt(sentence, from);
  const quantity = quantityAt(sentence, from);
  const amount = quantity?.unit
    ? attribute.unit && convert(quantity.amount, quantity.unit, attribute.unit)
    : quantity?.amount;
  if (
    !quantity ||
    amount === undefined ||
    (attribute.unit && attribute.unit !== 'byte' && !quantity.unit)
  )
    return null;
  return { node: literal(formatNumber(amount)), cost: 0, to: quantity.to };
}

/** How badly a word suits an attribute, going by its form; Infinity rules it out. */
function formCost(attribute: Attribute, text: string, tie: Tie): number {
  const shape = shapeOf(text);
  const { shapes = [], values } = attribute;
  if (shape && shapes.includes(shape)) return 0;
  if (attribute.type === 'ip') return tie.matcher && /^[\d.]+$/.test(text) ? 0 : Infinity;
  if (
    values &&
    shape &&
    (shape !== 'id' || /^\d+$/.test(text)) &&
    !attribute.longText &&
    attribute.kind === 'attribute' &&
    attribute.name !== '@evt.name'
  )
    return Infinity;
  const listed = values ? 0.2 : 0;
  if (shape && shape !== 'id') return listed + 0.3;
  const takesOnlyShapes = shapes.some((own) =>
    ['email', 'version', 'region', 'zone', 'domain'].includes(own),
  );
  const isBare = shapes.includes('version')
    ? !/\d/.test(text)
    : !isIdentifier(text) || /^\d+$/.test(text);
  if (takesOnlyShapes && isBare && !tie.matcher) return tie.isExplicit ? 0.4 : Infinity;
  return listed + (shapes.length > 0 ? 0.2 : 0.1);
}

/** "Jane Doe" and "Kuala Lumpur" are one value. */
function endOfProperName(sentence: Sentence, from: number): number {
  let to = from;
  while (isCapitalized(sentence.word(to)) && nameKindAt(sentence, to) === 'unknown') to++;
  return Math.max(to, from + 1);
}

function nameAt(sentence: Sentence, attribute: Attribute, from: number, tie: Tie): Value | null {
  const kind = nameKindAt(sentence, from);
  const typed = sentence.tokens[from]?.text;
  const isOwnName = sentence
    .at(from, 'attribute')
    .some((match) => match.attribute === attribute && match.isLabel);
  if (!kind || !typed || (isOwnName && kind !== 'identifier')) return null;
  const isSure = tie.isExplicit || tie.matcher !== undefined;
  const isMeasure =
    kind === 'identifier' && (quantityAt(sentence, from)?.unit ?? /^[1-5]xx/i.test(typed));
  const isLevel = sentence
    .at(from, 'value')
    .some((match) => match.attribute.ordered && match.standsAlone);
  if (
    !tie.matcher &&
    ((isDescriptive(typed) && !isSure) ||
      (isLevel && !(isSure && attribute.kind !== 'attribute' && sentence.says(from - 1, 'the'))) ||
      (isMeasure && !isSure))
  )
    return null;

  const isQuoted = kind === 'quoted';
  const to = isQuoted ? from + 1 : endOfProperName(sentence, from);
  const text = to > from + 1 ? sentence.text(from, to) : typed;
  const nameCost = isSure ? Math.min(NAME_COST[kind], EXPLICIT_NAME_COST) : NAME_COST[kind];
  const cost =
    nameCost + formCost(attribute, text, { ...tie, isExplicit: tie.isExplicit || isQuoted });
  if (cost === Infinity) return null;
  // "Under .example.com" and a trailing hyphen leave one end of the name open.
  const openEnd =
    text.startsWith('.') && shapeOf(text) === 'domain'
      ? 'endsWith'
      : /\w-$/.test(text) && !tie.matcher
        ? 'startsWith'
        : undefined;
  if (openEnd && !isQuoted) return { node: textNode(text, false, openEnd), cost, to };
  if (tie.matcher)
    return {
      node: textNode(
        text,
        isQuoted,
        !isQuoted && text.includes('*') && tie.matcher === 'contains' ? undefined : tie.matcher,
      ),
      cost,
      to,
    };

  const shape = shapeOf(text);
  if (attribute.name === 'service' && !isQuoted) return { ...serviceValue(text), cost, to };
  if (shape && shape !== 'id' && !isQuoted)
    return { node: shapedNode(text, shape, attribute), cost, to };

  const isWhole =
    shape !== undefined && attribute.shapes?.includes(shape) === true && shape !== 'domain';
  const isFragment = attribute.longText
    ? !tie.isExplicit && !isWhole
    : attribute.shapes?.includes('path') && !/^[/*]/.test(text);
  if (!isFragment) return { node: textNode(text, isQuoted), cost, to };
  const node = textNode(text, isQuoted, 'contains');
  return {
    node,
    cost,
    to,
    assumption: `“${text}” is a part of the ${attribute.label}: \`${print(node)}\`.`,
  };
}

/** Reads the tokens here as one value of an attribute, if they can be one. */
export function valueAt(
  sentence: Sentence,
  attribute: Attribute,
  from: number,
  tie: Tie,
): Value | null {
  if (!tie.matcher) {
    const number = attribute.type === 'number' ? numberAt(sentence, attribute, from) : null;
    const matches = sentence.at(from, 'value').filter((match) => match.attribute === attribute);
    const known =
      matches.find(({ value, to }) => to === matches[0]?.to && sentence.says(from, value.value)) ??
      matches[0];
    // "In", "is" and "a" are country codes and record types only in capitals.
    const isOrdinaryWord =
      known &&
      nameKindAt(sentence, from) === null &&
      known.to === from + 1 &&
      sentence.text(from, known.to) !== known.value.value;
    if (known && !isOrdinaryWord && known.to >= (number?.to ?? 0))
      return knownValue(sentence, known);
    if (number) return number;

    const source = attribute.name === 'source' ? sentence.at(from, 'source')[0] : undefined;
    if (source) return { node: literal(source.source.id), cost: 0, to: source.to };
  }
  const takesNames = (attribute.type === 'string' || attribute.type === 'ip') && !attribute.closed;
  return takesNames ? nameAt(sentence, attribute, from, tie) : null;
}

function formAt(sentence: Sentence, index: number): string {
  const shape = shapeOf(sentence.word(index));
  return shape === undefined || shape === 'id' || shape === 'instance' ? 'name' : shape;
}

/** A list goes on only with more of the same: "/a and /b", but not "/a and got a 401". */
function continuesList(
  sentence: Sentence,
  first: number,
  index: number,
  value: Value,
  previous: Value,
): boolean {
  if (value.cost === 0 && previous.cost === 0) return true;
  const kind = nameKindAt(sentence, index);
  const isAnotherAttribute = kind === 'unknown' && sentence.at(index, 'attribute').length > 0;
  if (
    kind === 'filler' ||
    isAnotherAttribute ||
    formAt(sentence, index) !== formAt(sentence, first)
  )
    return false;
  // A comma alone also parts the fragments of a terse question: "pod web-1, staging".
  const isJoined =
    sentence.follows(index, 'or', 'and') ||
    sentence.after(sentence.skip(value.to, 'comma'), 'or', 'and') !== undefined;
  return (
    isJoined ||
    (value.cost > 0 &&
      previous.cost > 0 &&
      kind === 'identifier' &&
      kind === nameKindAt(sentence, first)) ||
    (kind === 'unknown' && sentence.after(value.to, 'comma') !== undefined)
  );
}

/** Every list of an attribute's values that starts here. */
export function valueListsAt(
  sentence: Sentence,
  attribute: Attribute,
  from: number,
  tie: Tie,
): List<Value>[] {
  return listsAt<Value>(sentence, from, (index, previous) => {
    const value = valueAt(sentence, attribute, index, tie);
    if (!value || !previous) return value;
    // A word with a meaning of its own keeps it, however firmly the first value was tied.
    const isMeaningful =
      value.cost > 0 &&
      nameKindAt(sentence, index) === 'meaningful' &&
      nameKindAt(sentence, from) !== 'meaningful';
    return continuesList(sentence, from, index, value, previous)
      ? { ...value, cost: isMeaningful ? COST.unlikely : value.cost }
      : null;
  });
}
