import { field, pattern, STAR } from '@/lib/languages/search/build';
import { limitsAt } from '../quantities';
import { opposite } from '../conditions';
import type { Match } from '../matches';
import type { Sentence } from '../sentence';
import { isIdentifier } from '../shapes';
import { comparisonReading } from './comparisons';
import { valueListsAt, type Tie } from './fit';

import { isCapitalized, isPlural, nameKindAt } from './names';
import { amended, COST, cueDiscount, scopeCost, type Reader, type Reading } from './reading';
import { valuesReading, type Matcher } from './values';

const MATCHERS: Matcher[] = ['startsWith', 'endsWith', 'contains'];

export function mentionCost(sentence: Sentence, mention: Match<'attribute'>): number {
  const { attribute, isLabel, from, to } = mention;
  const cue = sentence.nearestCue(attribute, from);
  const isCued = cue !== undefined && (cue.from < from || cue.to > to);
  return (
    COST.plain +
    scopeCost(sentence, attribute) -
    (isCued ? cueDiscount(sentence, attribute, from) : 0) -
    (isLabel ? 0.08 : 0)
  );
}

export function negated(reading: Reading): Reading {
  const { meaning } = reading;
  return meaning.kind === 'condition'
    ? { ...reading, meaning: { ...meaning, node: opposite(meaning.node) } }
    : reading;
}

/** The ways in which a value can follow its attribute's name, with where the value starts.
 * After a universal such as "any browser", "but" excludes.
 */
export function tiesAt(
  sentence: Sentence,
  from: number,
  isUniversal = false,
): (Tie & { start: number; isNegated: boolean })[] {
  const afterRelative = sentence.skip(from, 'relative');
  const afterLink = sentence.skip(afterRelative, 'link');
  const afterNot = sentence.after(afterLink, '>=', '<=', 'absent')
    ? undefined
    : sentence.after(afterLink, 'not', 'except', ...(isUniversal ? (['but'] as const) : []));
  const start = afterNot === undefined ? afterLink : sentence.skip(afterNot, 'link');
  const isNegated = afterNot !== undefined;

  const matched = MATCHERS.flatMap((matcher) => {
    const end = sentence.after(start, matcher);
    return end === undefined
      ? []
      : [{ start: sentence.skip(end, 'contains'), matcher, isExplicit: false, isNegated }];
  });
  // "Of" and "was" link only to what could be nothing else: "the host was down" names no host.
  const isWeak = /^(of|was|were|are|being)$/i.test(sentence.text(afterRelative, afterLink));
  return [...matched, { start, isExplicit: afterLink > afterRelative && !isWeak, isNegated }];
}

function valueReadings(sentence: Sentence, mention: Match<'attribute'>): Reading[] {
  const { attribute, from, to } = mention;
  const isUniversal = sentence.says(from - 1, 'any', 'all', 'every');
  // The message is searched as free text, and "events about pods" says nothing of an event's name.
  if (attribute.name === 'message' || (sentence.says(to, 'about') && !attribute.longText))
    return [];
  return tiesAt(sentence, to, isUniversal).flatMap((tie) => {
    // Nobody says "syslog env" by chance, so what follows it is its value.
    const isSpecific =
      to > from + 1 && !attribute.longText && nameKindAt(sentence, tie.start) === 'meaningful';
    const lists = valueListsAt(
      sentence,
      attribute,
      tie.start,
      isSpecific ? { ...tie, isExplicit: true } : tie,
    );
    const word = sentence.tokens[tie.start];
    const isPlainWord = !tie.matcher && word?.kind === 'word' && !isIdentifier(word.text);
    // "The site is slow" is a remark, while "where the site is shop" is a condition.
    const isRemark =
      /^is$/i.test(sentence.text(to, tie.start)) &&
      !mention.isLabel &&
      to === from + 1 &&
      !sentence.follows(from, 'condition', 'and', 'or');
    const isLoose = isPlainWord && (!tie.isExplicit || isRemark);
    return lists.flatMap(({ items, to: end }) => {
      const isName = isLoose && items[0].cost > 0;
      // In "users complaining" and "hosts not responding" the next word is no name.
      const isSetOff =
        sentence.after(to, 'except', 'but') !== undefined ||
        isCapitalized(word?.text ?? '') ||
        (sentence.after(to, 'not') && !/ing$/.test(word?.text ?? ''));
      if (
        isName &&
        !isSetOff &&
        (tie.start > to || (isPlural(sentence, to - 1) && items.length === 1))
      )
        return [];
      if (
        isName &&
        attribute.values &&
        !mention.isLabel &&
        to === from + 1 &&
        attribute.kind === 'attribute'
      )
        return [];
      const reading = valuesReading(attribute, items, from, end, mentionCost(sentence, mention));
      if (isName && attribute.name !== 'service' && !sentence.follows(from, 'preposition')) {
        reading.assumptions?.push(`“${word.text}” is the ${attribute.label}.`);
      }
      const weighed =
        isName && to === from + 1 && !sentence.follows(from, 'preposition')
          ? amended(reading, { doubt: 'loose' })
          : reading;
      return [tie.isNegated ? negated(weighed) : weighed];
    });
  });
}

function limitReadings(sentence: Sentence, mention: Match<'attribute'>): Reading[] {
  if (mention.attribute.type !== 'number') return [];
  return tiesAt(sentence, mention.to).flatMap(({ start, matcher, isNegated }) =>
    (matcher ? [] : limitsAt(sentence, start)).flatMap((limits) => {
      const reading = comparisonReading(
        sentence,
        mention.attribute,
        limits,
        mention.from,
        mentionCost(sentence, mention),
      );
      return reading ? [isNegated ? negated(reading) : reading] : [];
    }),
  );
}

/** "With a stack trace", "no user id", "trace id is missing". */
function presenceReadings(sentence: Sentence, mention: Match<'attribute'>): Reading[] {
  const { attribute, from, to } = mention;
  const node = field(attribute.name, pattern(STAR));
  const present = (end: number, extraCost = 0): Reading => ({
    from,
    to: end,
    cost: mentionCost(sentence, mention) + extraCost,
    meaning: { kind: 'condition', node },
  });

  const readings = tiesAt(sentence, to).flatMap(({ start, matcher, isNegated }) => {
    const [setEnd, unsetEnd] = [sentence.after(start, 'present'), sentence.after(start, 'absent')];
    // In "but the stack trace isn't" the sentence stops short of "set".
    if (isNegated && !matcher && start === sentence.length) return [negated(present(start))];
    const end = setEnd ?? unsetEnd;
    // In "requests missing a user id" the word belongs to what follows.
    if (
      matcher ||
      end === undefined ||
      sentence.at(sentence.skip(end, 'determiner'), 'attribute').length > 0
    )
      return [];
    return [(setEnd === undefined) === isNegated ? present(end) : negated(present(end))];
  });

  const end = sentence.skip(to, 'fieldWord');
  const isListed =
    sentence.follows(from, 'or', 'and') &&
    sentence
      .all('attribute')
      .some((other) => other.to === from - 1 && sentence.follows(other.from, 'has', 'lacks'));
  const isDescribed =
    end === to &&
    ['unknown', 'identifier', 'quoted'].includes(nameKindAt(sentence, to) ?? '') &&
    valueListsAt(sentence, attribute, to, { isExplicit: false }).length > 0;
  if (
    (sentence.follows(from, 'has', 'lacks') || isListed) &&
    !isDescribed &&
    !isPlural(sentence, to - 1)
  )
    readings.push(present(end, -0.1));
  else if (
    sentence.follows(from, 'has', 'lacks') &&
    !sentence.after(from, 'filler') &&
    !isDescribed
  )
    readings.push(present(end, 0.5));
  else if (attribute.name === '@error.stack') readings.push(present(end, COST.unlikely));
  return readings;
}

/** "Hosts with canary in the name", "user agent has curl in it". */
function partReadings(sentence: Sentence, mention: Match<'attribute'>): Reading[] {
  const { attribute, from, to } = mention;
  const verb = sentence.skip(to, 'relative');
  const afterConcerns = attribute.longText ? sentence.after(verb, 'concerns') : undefined;
  const start = afterConcerns
    ? sentence.skip(afterConcerns, 'determiner')
    : sentence.after(verb, 'has');
  if (start === undefined) return [];
  return valueListsAt(sentence, attribute, start, {
    matcher: 'contains',
    isExplicit: false,
  }).flatMap(({ items, to: end }) => {
    const afterName = sentence.after(end, 'inName');
    const isQuoting =
      afterConcerns !== undefined ||
      start > to + 2 ||
      (attribute.longText && sentence.tokens[start]?.kind === 'quoted');
    return afterName !== undefined || isQuoting
      ? [valuesReading(attribute, items, from, afterName ?? end, mentionCost(sentence, mention))]
      : [];
  });
}

/** An attribute's name and then what it holds: "namespace payments", "status is not 200". */
export const readAttributeFirst: Reader = (sentence, from) =>
  sentence
    .at(from, 'attribute')
    // In "user agent" and "db user" the second word is no value of the first.
    .filter((mention, _, [longest]) => mention.to === longest?.to)
    .flatMap((mention) =>
      [valueReadings, limitReadings, presenceReadings, partReadings]
        .flatMap((read) => read(sentence, mention))
        .map((reading) => ({
          ...reading,
          explains: mention.needsContext ? sentence.cuesOf(mention.attribute) : [],
        })),
    );
