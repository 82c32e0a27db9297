import { PRIVATE_NETWORKS } from '@/lib/catalog/networks';
import type { Attribute } from '@/lib/catalog/types';
import { isSubnet } from '../addresses';
import { isAnything, literalOf, type Bound, type Leaf, type Range, type Term } from '../ast';
import { print } from '../print';
import { listOf, quoted, valueText } from './prose';
import { humanQuantity } from './quantities';
import { COMPARISONS, type Verb } from './wording';

/** What one leaf says of its field: "starts with" and "/api". */
export interface Predicate {
  verb: Verb;
  object: string;
}

export function amountText(text: string, attribute?: Attribute): string {
  return humanQuantity(text, attribute?.unit) ?? valueText(text);
}

function literalText(text: string, attribute?: Attribute): string {
  if (attribute?.unit) return amountText(text, attribute);
  if (attribute?.type === 'ip' && isSubnet(text)) return `the text ${quoted(text)}`;
  const label = attribute?.values?.find(({ value }) => value === text)?.label;
  // "warn (warning)" would add nothing.
  return label && !label.startsWith(text) ? `${valueText(text)} (${label})` : valueText(text);
}

export function rangeText(range: Range, attribute?: Attribute): string {
  const [low, high] = [
    amountText(range.low.text, attribute),
    amountText(range.high.text, attribute),
  ];
  const limits = [
    ...(range.low.text === '*' ? [] : [`${COMPARISONS[range.includesLow ? '>=' : '>']} ${low}`]),
    ...(range.high.text === '*' ? [] : [`${COMPARISONS[range.includesHigh ? '<=' : '<']} ${high}`]),
  ];
  if (limits.length === 2 && range.includesLow && range.includesHigh)
    return `between ${low} and ${high}`;
  return limits.join(' but ') || 'any amount';
}

export function networksText(blocks: readonly Bound[], conjunction = 'or'): string {
  const texts = blocks.map((block) => block.text);
  const isPrivate =
    texts.length === PRIVATE_NETWORKS.length &&
    PRIVATE_NETWORKS.every((block) => texts.includes(block));
  return isPrivate
    ? 'the private networks'
    : listOf(texts, conjunction) || 'an empty list of subnets';
}

const AFFIX_VERBS = new Map<string, Verb>([
  ['t*', 'starts with'],
  ['*t', 'ends with'],
  ['*t*', 'contains'],
]);

/** Null unless the term is one run of text with a wildcard at either end. */
function affixOf({ pieces }: Term): { verb: Verb; text: string } | null {
  const shape = pieces.map((piece) => (typeof piece === 'string' ? 't' : piece.wildcard)).join('');
  const verb = AFFIX_VERBS.get(shape);
  const text = pieces.find((piece) => typeof piece === 'string');
  return verb && text ? { verb, text } : null;
}

/** Keeps only the escapes that tell a character from a wildcard. */
function patternText(leaf: Leaf): string {
  return quoted(
    print(leaf).replace(/\\([^])/g, (escape, character: string) =>
      '*?'.includes(character) ? escape : character,
    ),
  );
}

export function valuePredicate(leaf: Leaf, attribute?: Attribute): Predicate {
  switch (leaf.kind) {
    case 'empty':
      return { verb: 'is given no valid value', object: '' };
    case 'variable':
      return { verb: 'matches', object: `the variable ${leaf.text}` };
    case 'cidr':
      return { verb: 'is in', object: networksText(leaf.blocks) };
    case 'comparison':
      return {
        verb: 'is',
        object: `${COMPARISONS[leaf.comparator]} ${amountText(leaf.bound.text, attribute)}`,
      };
    case 'range':
      return { verb: 'is', object: rangeText(leaf, attribute) };
    default: {
      const literal = literalOf(leaf);
      if (literal === '') return { verb: 'is', object: 'empty' };
      if (literal !== null) return { verb: 'is', object: literalText(literal, attribute) };
      if (isAnything(leaf)) return { verb: 'is present', object: '' };
      const affix = leaf.kind === 'term' ? affixOf(leaf) : null;
      if (affix) return { verb: affix.verb, object: valueText(affix.text) };
      return { verb: 'matches', object: patternText(leaf) };
    }
  }
}

/** For fields that are searched word by word, where a wildcard stays within its word. */
export function wordPredicate(leaf: Leaf): Predicate {
  const literal = literalOf(leaf);
  if (literal !== null) return { verb: 'mentions', object: quoted(literal) };
  if (leaf.kind === 'comparison') return { verb: 'mentions', object: quoted(print(leaf)) };
  if (leaf.kind !== 'term' || isAnything(leaf)) return valuePredicate(leaf);
  const affix = affixOf(leaf);
  const form = affix ? `${affix.verb} ${quoted(affix.text)}` : `matches ${patternText(leaf)}`;
  const spansWords = /\s|\*\*/.test(print(leaf));
  return {
    verb: 'mentions',
    object: `${spansWords ? 'text' : 'a word'} that ${form}`,
  };
}
