import type { SearchNode } from '@/lib/languages/search/ast';
import { allOf, anyOf, field, phrase } from '@/lib/languages/search/build';
import { limitsAt, type Spotted } from '../quantities';
import type { Sentence } from '../sentence';
import { negated, tiesAt } from './attribute-first';
import { listsAt } from './lists';
import { isDescriptive, nameKindAt } from './names';
import { COST, scopeCost, type Reader, type Reading } from './reading';
import { textNode, type Matcher } from './values';

const LONGEST_WORDING = 8;

interface Wording extends Spotted {
  node: SearchNode;
}

/** Unquoted wording runs on until a word that plainly belongs to the question: "failed to connect". */
function endOfWording(sentence: Sentence, from: number): number {
  let to = from + 1;
  while (to < from + LONGEST_WORDING) {
    const isGlue = sentence.says(
      to,
      'to',
      'not',
      'of',
      'no',
      'is',
      'has',
      'was',
      'by',
      'out',
      'too',
    );
    const next = isGlue ? to + 1 : to;
    const kind = nameKindAt(sentence, next);
    const isTopic =
      sentence.at(next, 'concept').some(({ concept }) => !concept.source) ||
      sentence.at(next, 'concept').length === 0;
    const isPlace = sentence
      .at(next, 'value')
      .some(({ attribute, standsAlone }) => standsAlone && attribute.kind === 'tag');
    const isInfinitive = isGlue && sentence.at(next, 'role').some(({ isVerb }) => isVerb);
    const endsInParticiple =
      kind === null &&
      isDescriptive(sentence.word(next)) &&
      sentence.after(next, '>') === next + 1 &&
      limitsAt(sentence, next).length === 0;
    if (
      kind !== 'unknown' &&
      !isInfinitive &&
      !endsInParticiple &&
      !(kind === 'meaningful' && isTopic && !isPlace)
    )
      break;
    to = next + 1;
  }
  return Math.max(
    to,
    sentence.at(from, 'concept')[0]?.to ?? 0,
    sentence.at(from, 'value').find(({ standsAlone }) => standsAlone)?.to ?? 0,
  );
}

function wordingAt(sentence: Sentence, from: number, matcher?: Matcher): Wording | null {
  const token = sentence.tokens[from];
  if (token?.kind === 'quoted')
    return token.text.trim() === '' ? null : { node: phrase(token.text), to: from + 1 };
  if (!token || (!nameKindAt(sentence, from) && sentence.at(from, 'concept').length === 0))
    return null;
  const to = endOfWording(sentence, from);
  const text = to > from + 1 ? sentence.text(from, to) : token.text;
  return { node: textNode(text, false, matcher === 'contains' ? undefined : matcher), to };
}

function wordingReadings(
  sentence: Sentence,
  from: number,
  start: number,
  cost: number,
  matcher?: Matcher,
): Reading[] {
  const itemAt = (index: number, previous?: Wording) => {
    const kind = nameKindAt(sentence, index);
    if (
      previous &&
      (kind === 'filler' ||
        kind === 'nameable' ||
        (sentence.tokens[start]?.kind === 'quoted' && kind !== 'quoted'))
    )
      return null;
    // In "containing canary, error level" the comma ends the wording.
    const isAnotherValue =
      !sentence.follows(index, 'or', 'and') &&
      (sentence.at(index, 'attribute').length > 0 ||
        sentence.at(index, 'value').some(({ standsAlone }) => standsAlone));
    return previous && isAnotherValue ? null : wordingAt(sentence, index, matcher);
  };
  return listsAt(sentence, start, itemAt).flatMap(({ items, to }) => {
    const wantsAll = items.some(
      (item) => item.to < to && sentence.after(sentence.skip(item.to, 'comma'), 'and'),
    );
    const node = (wantsAll && !sentence.follows(from, 'except', 'not') ? allOf : anyOf)(
      items.map((item) => item.node),
    );
    const reading = (end: number, searched: SearchNode): Reading => ({
      from,
      to: end,
      cost,
      meaning: { kind: 'condition', node: searched },
    });

    // "Anywhere but staging" is about places, not fields.
    const isPlace =
      sentence.after(to + 1, 'not', 'except', 'but', 'preposition') &&
      sentence.after(to, 'everyField') === to + 1;
    const everywhere = isPlace ? undefined : sentence.after(to, 'everyField');
    const inMessage = sentence
      .at(sentence.after(to, 'inside') ?? -1, 'attribute')
      .find(({ attribute }) => attribute.name === 'message');
    return [
      reading(to, node),
      ...(everywhere ? [{ ...reading(everywhere, field('*', node)), cost: COST.scoped }] : []),
      ...(inMessage ? [{ ...reading(inMessage.to, node), cost: COST.scoped }] : []),
    ];
  });
}

/** Words to look for in the message: `"disk full"`, "that mention retry", "X anywhere". */
export const readFreeText: Reader = (sentence, from) => {
  const isQuoted = sentence.tokens[from]?.kind === 'quoted';
  const bare = wordingReadings(sentence, from, from, COST.plain + 0.5).filter(
    ({ cost }) => isQuoted || (cost === COST.scoped && nameKindAt(sentence, from) !== 'meaningful'),
  );

  const message = sentence
    .at(from, 'attribute')
    .find(({ attribute }) => attribute.name === 'message');
  const introduced = tiesAt(sentence, message?.to ?? from).flatMap(
    ({ start, matcher, isExplicit, isNegated }) => {
      const isIntroduced =
        matcher === 'contains' || (message !== undefined && (isExplicit || matcher !== undefined));
      // "About" and "like" introduce wording only when what follows means nothing else.
      const isLoose =
        /^(about|like|including)$/i.test(sentence.text(from, start)) &&
        (nameKindAt(sentence, start) === 'filler' ||
          sentence
            .at(start, 'value')
            .some(
              ({ standsAlone, attribute }) => standsAlone || scopeCost(sentence, attribute) < 0,
            ));
      const first = sentence.says(start, 'both', 'either') ? start + 1 : start;
      const isName = sentence.says(start, 'service');
      if (!isIntroduced || isLoose || isName || sentence.after(first, 'determiner')) return [];
      const readings = wordingReadings(
        sentence,
        from,
        first,
        COST.plain + (message ? -0.1 : 0.2),
        matcher,
      );
      return isNegated ? readings.map(negated) : readings;
    },
  );

  const afterEveryField = sentence.after(from, 'everyField');
  const wording =
    afterEveryField === undefined
      ? null
      : wordingAt(sentence, sentence.skip(afterEveryField, 'preposition', 'contains'));
  const fullText: Reading[] =
    wording && /^(full|search)/i.test(sentence.word(from))
      ? [
          {
            from,
            to: wording.to,
            cost: COST.plain,
            meaning: { kind: 'condition', node: field('*', wording.node) },
          },
        ]
      : [];
  return [...bare, ...introduced, ...fullText];
};
