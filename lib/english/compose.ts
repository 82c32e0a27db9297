import type { Catalog } from '@/lib/catalog/catalog';
import { conjuncts, isAnything, literalOf, type SearchNode } from '@/lib/languages/search/ast';
import { allOf, anyOf, field, literal } from '@/lib/languages/search/build';
import { print } from '@/lib/languages/search/print';
import {
  alternatives,
  areRivals,
  distinct,
  either,
  fieldsOf,
  opposite,
  soleField,
} from './conditions';
import type { Condition, Connective, Reading } from './readings/reading';
import type { Sentence } from './sentence';

interface Item {
  node: SearchNode;
  /** The word that excludes it. */
  negation: 'not' | 'except' | null;
  /** The word between it and the item before. */
  joiner: Connective | null;
  reading: Reading;
}

const sharesField = (a: SearchNode, b: SearchNode) =>
  [...fieldsOf(a)].some((name) => fieldsOf(b).has(name));

/** A negation runs on through a list: "not 401 or 403", "except debug logs and health checks". */
function inheritsNegation(
  previous: Item,
  node: SearchNode,
  joiner: Connective | null,
  isAdjacent: boolean,
): boolean {
  if (!previous.negation || !joiner || joiner === 'but' || (joiner === 'comma' && !isAdjacent))
    return false;
  if (
    joiner === 'or' ||
    (sharesField(previous.node, node) && soleField(node) !== null && !print(node).match(/:[<>]/))
  )
    return true;
  return previous.negation === 'except' && joiner === 'and' && isAdjacent;
}

/** In "except GETs that returned 200" and "except the 503s from cart", the second part narrows the exception. */
function narrowsException(sentence: Sentence, excepted: Reading, from: number): boolean {
  const afterNoun = sentence.skip(excepted.to, 'subject');
  const isDefinite = sentence.says(excepted.from - 1, 'the');
  const isAttached = sentence.skip(excepted.to, 'subject', 'preposition', 'determiner') >= from;
  return (
    sentence.says(afterNoun, 'that', 'which') ||
    (isDefinite &&
      isAttached &&
      !sentence.follows(excepted.from, 'preposition') &&
      sentence.after(excepted.to, 'subject') === undefined)
  );
}

/** The last item, with those before it that an "and" or an "or" lists on the same field. */
function lastList(items: readonly Item[]): Item[] {
  const start = items.findLastIndex(({ node, joiner }, index) => {
    const previous = items[index - 1];
    return !previous || (joiner !== 'and' && joiner !== 'or') || !sharesField(previous.node, node);
  });
  return items.slice(start);
}

function itemsOf(sentence: Sentence, readings: readonly Reading[]): Item[] {
  const items: Item[] = [];
  let negation: Item['negation'] = null;
  let joiner: Connective | null = null;
  let joinerEnd = 0;
  for (const reading of readings) {
    const { meaning, from, to } = reading;
    if (meaning.kind === 'connective') {
      const { connective } = meaning;

      // "With debug logs filtered out" excludes what came before it.
      if (connective === 'excluded') {
        for (const item of lastList(items)) item.negation = 'except';
      } else if (connective === 'not' || connective === 'except')
        negation = negation ? null : connective;
      else if (connective !== 'comma' || !joiner) [joiner, joinerEnd] = [connective, to];
    } else if (meaning.kind === 'condition') {
      const previous = items.at(-1);
      if (
        previous?.negation === 'except' &&
        !joiner &&
        !negation &&
        narrowsException(sentence, previous.reading, from)
      ) {
        previous.node = allOf([previous.node, meaning.node]);
        continue;
      }
      const inherited =
        previous && inheritsNegation(previous, meaning.node, joiner, joinerEnd === from)
          ? previous.negation
          : null;
      items.push({ node: meaning.node, negation: negation ?? inherited, joiner, reading });
      [negation, joiner] = [null, null];
    }
  }
  return items;
}

/** Joins neighbours on one field, so that "404s or 500s" is one item before anything else is weighed. */
function joinNeighbours(items: readonly Item[], catalog: Catalog): Item[] {
  return items.reduce<Item[]>((joined, item) => {
    const previous = joined.at(-1);
    const isSameField =
      previous &&
      soleField(item.node) !== null &&
      soleField(item.node) === soleField(previous.node);
    const isChoice =
      isSameField && (item.joiner === 'or' || areRivals(previous.node, item.node, catalog));
    if (!isChoice || Boolean(previous.negation) !== Boolean(item.negation))
      return [...joined, item];
    const node = either(previous.node, item.node);
    // In "permanent redirects (301)" the second narrows the first.
    const isNarrower = item.joiner === null && print(node) === print(previous.node);
    return [...joined.slice(0, -1), { ...previous, node: isNarrower ? item.node : node }];
  }, []);
}

/** All of the conditions, where rivals on one field become alternatives. */
export function conjoin(nodes: readonly SearchNode[], catalog: Catalog): SearchNode {
  const joined: SearchNode[] = [];
  for (const node of distinct(nodes.flatMap(conjuncts))) {
    const rival = joined.find((earlier) => areRivals(earlier, node, catalog));
    if (rival) joined[joined.indexOf(rival)] = either(rival, node);
    else joined.push(node);
  }
  // `name:*` says nothing beside a value of that field.
  const isImplied = (node: SearchNode) =>
    node.kind === 'field' &&
    isAnything(node.value) &&
    joined.some(
      (other) => other !== node && other.kind === 'field' && other.field.name === node.field.name,
    );
  return allOf(joined.filter((node) => !isImplied(node)));
}

const signed = ({ node, negation }: Item) => (negation ? opposite(node) : node);
const fieldsKey = (items: readonly Item[]) =>
  [...new Set(items.flatMap(({ node }) => [...fieldsOf(node)]))].sort().join();

/** How many items on each side of a joiner are parallel: "errors from api and warnings from web". */
function parallelWidth(items: readonly Item[], index: number): number {
  for (let width = Math.min(index, items.length - index); width >= 2; width--) {
    const [left, right] = [items.slice(index - width, index), items.slice(index, index + width)];
    const isPlain = [...left, ...right].every(({ negation }) => !negation);
    if (isPlain && fieldsKey(left) === fieldsKey(right)) return width;
  }
  return 0;
}

/** "Errors or 5xx" is a choice. In "failed or successful logins" it is a choice of outcome only. */
function isChoice(previous: Item, item: Item): boolean {
  if (previous.negation || item.negation) return item.joiner === 'or' && !previous.negation;
  if (!sharesField(previous.node, item.node) || fieldsOf(item.node).has(null))
    return item.joiner === 'or';
  return item.joiner !== null && [previous, item].every(({ node }) => conjuncts(node).length > 1);
}

function joinChoices(items: readonly Item[], catalog: Catalog): SearchNode[] {
  for (const [index, item] of items.entries()) {
    const previous = items[index - 1];
    if (!previous || !item.joiner || item.joiner === 'but') continue;
    const width = parallelWidth(items, index) || Number(isChoice(previous, item));
    if (width === 0) continue;
    const side = (from: number) => conjoin(items.slice(from, from + width).map(signed), catalog);
    const choice = {
      ...previous,
      node: anyOf([side(index - width), side(index)]),
      negation: null,
      joiner: items[index - width]?.joiner ?? null,
    };
    return joinChoices(
      [...items.slice(0, index - width), choice, ...items.slice(index + width)],
      catalog,
    );
  }
  return items.map(signed);
}

const conditionsIn = (readings: readonly Reading[]) =>
  readings.flatMap(({ meaning }) => (meaning.kind === 'condition' ? [meaning] : []));

/** Drops what another condition says better, such as `s3` beside a CloudTrail event about buckets. */
export function withoutRedundant(readings: readonly Reading[]): Reading[] {
  const conditions = conditionsIn(readings);
  const implied = conditions.flatMap(({ source }) => source ?? []);
  const isRedundant = (condition: Condition, index: number) => {
    const isJoined = [readings[index - 1], readings[index + 1]].some(
      (next) => next?.meaning.kind === 'connective' && next.meaning.connective !== 'comma',
    );
    const { node, supersededBy = [] } = condition;
    if (isJoined) return false;
    if (node.kind === 'field' && node.field.name === 'source' && implied.length > 0) {
      return !alternatives(node.value).some((value) => implied.includes(literalOf(value) ?? ''));
    }
    const others = conditions
      .filter((other) => other !== condition)
      .flatMap((other) => [...fieldsOf(other.node)]);
    return supersededBy.some((prefix) => others.some((name) => name?.startsWith(prefix)));
  };
  return readings.map((reading, index) =>
    reading.meaning.kind === 'condition' && isRedundant(reading.meaning, index)
      ? { ...reading, meaning: { kind: 'filler', isSubject: true }, assumptions: [] }
      : reading,
  );
}

/** Builds one search from the conditions of a question and the words between them. */
export function compose(
  sentence: Sentence,
  readings: readonly Reading[],
): { tree: SearchNode; assumptions: string[] } {
  const { catalog } = sentence;
  const sources = conditionsIn(readings).flatMap(({ source }) =>
    source ? [field('source', literal(source))] : [],
  );
  const items = joinNeighbours(itemsOf(sentence, readings), catalog);
  const nodes = joinChoices(items, catalog);
  const exceptions = items.filter(
    ({ negation }, index) =>
      negation === 'except' && items[index + 1]?.joiner === null && !items[index + 1]?.negation,
  );
  const choices =
    nodes.length > 1 ? nodes.filter((node) => node.kind === 'or' && soleField(node) === null) : [];
  return {
    tree: conjoin([...sources, ...nodes], catalog),
    assumptions: [
      ...choices.map(
        (node) =>
          `The choice is only \`${print(node)}\`; the other conditions apply to both sides.`,
      ),
      ...exceptions.map(
        ({ node }) =>
          `The exception is only \`${print(node)}\`; the conditions after it apply to every log.`,
      ),
    ],
  };
}
