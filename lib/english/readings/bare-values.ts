import type { Attribute } from '@/lib/catalog/types';
import { literalOf } from '@/lib/languages/search/ast';
import { field, literal } from '@/lib/languages/search/build';
import { parse } from '@/lib/languages/search/parse';
import type { Match } from '../matches';
import type { Sentence } from '../sentence';
import { shapeOf } from '../shapes';
import { tiesAt } from './attribute-first';
import { listsAt } from './lists';
import { nameKindAt } from './names';
import { amended, COST, cueDiscount, scopeCost, type Reader, type Reading } from './reading';
import {
  knownValue,
  shapedNode,
  statusCodeAt,
  textNode,
  valuesReading,
  type Matcher,
} from './values';

/** Capitals set a value apart from the word: DELETE, REFUSED, "from DE". */
function isShouted(sentence: Sentence, { value, from, to }: Match<'value'>): boolean {
  const typed = sentence.text(from, to).replace(/'?s$/, '');
  if (typed !== value.value || !/^[A-Z]{2,}$/.test(typed)) return false;
  if (!/[a-z]/.test(sentence.question) && sentence.after(from, 'filler', 'preposition', 'or'))
    return false;
  return (
    typed.length > 2 ||
    ((sentence.follows(from, 'preposition', 'not', 'or', 'and', 'comma') ||
      sentence.after(to, 'subject', 'filler') !== undefined) &&
      !/^(IP|DB|OR|ID)$/.test(typed))
  );
}

function knownValueReadings(sentence: Sentence, from: number): Reading[] {
  return sentence.at(from, 'value').flatMap((match) => {
    const { attribute, standsAlone } = match;
    const isOwn =
      scopeCost(sentence, attribute) < 0 &&
      nameKindAt(sentence, from) === 'unknown' &&
      !/^(true|false|yes|no)$/i.test(match.value.value);
    const isEvident =
      standsAlone || (isShouted(sentence, match) && scopeCost(sentence, attribute) <= 0);
    const isRequestLine =
      attribute.name === '@http.method' && shapeOf(sentence.word(match.to)) === 'path' && from > 0;
    if (!isEvident && !isOwn && !isRequestLine) return [];
    const value = knownValue(sentence, match);
    // Capitals outweigh the same word as a filler.
    const cost =
      (isEvident ? COST.plain - 0.1 : COST.guess - 1) +
      scopeCost(sentence, attribute) -
      cueDiscount(sentence, attribute, from);
    const reading = valuesReading(attribute, [value], from, value.to, cost);
    const source = attribute.sources?.find((id) => sentence.names(id)) ?? attribute.sources?.[0];
    return [amended(reading, { source, supersededBy: attribute.supersededBy })];
  });
}

function statusCodeReadings(sentence: Sentence, from: number): Reading[] {
  const attribute = sentence.catalog.attribute('@http.status_code');
  const value = statusCodeAt(sentence, from);
  // "The latest 200 errors" is a count.
  if (
    !attribute ||
    !value ||
    (sentence.follows(from, 'limit') && /^\d+$/.test(sentence.word(from)))
  )
    return [];
  const code = literalOf(value.node);
  const isUsual =
    code === null ||
    attribute.values?.some((known) => known.value === code) ||
    /^(4[0-3]|5[0-2])[1-9]/.test(code) ||
    /^an?$/i.test(sentence.word(from - 1));
  return isUsual ? [valuesReading(attribute, [value], from, value.to, COST.plain)] : [];
}

/** "To 10.0.0.5 on 5432": a number that follows an address in this way is its port. */
function portReadings(sentence: Sentence, from: number): Reading[] {
  const attribute = sentence.catalog.attribute('@network.destination.port');
  const [address = '', preposition = '', port = ''] = [-1, 0, 1].map(
    (offset) => sentence.tokens[from + offset]?.text,
  );
  if (
    !attribute ||
    shapeOf(address) !== 'ip' ||
    !/^on$/i.test(preposition) ||
    !/^\d{1,5}$/.test(port)
  )
    return [];
  return [
    valuesReading(
      attribute,
      [{ node: literal(port), cost: 0, to: from + 2 }],
      from,
      from + 2,
      COST.plain,
    ),
  ];
}

/** ".js files" are requests whose path ends so. */
function extensionReadings(sentence: Sentence, from: number): Reading[] {
  const attribute = sentence.catalog.attribute('@http.url_details.path');
  const extensionAt = (index: number) => {
    const text = sentence.word(index);
    return /^\*?\.[a-z\d]{2,5}$/.test(text)
      ? { node: textNode(text, false, 'endsWith'), cost: 0, to: index + 1 }
      : null;
  };
  if (!attribute) return [];
  return listsAt(sentence, from, extensionAt).flatMap(({ items, to }) =>
    /^(file|path|page|asset|request|url)s?$/i.test(sentence.word(to))
      ? [valuesReading(attribute, items, from, to + 1, COST.plain)]
      : [],
  );
}

function shapedReadings(
  sentence: Sentence,
  from: number,
  start: number,
  matcher?: Matcher,
): Reading[] {
  const first = sentence.tokens[start];
  const shape = first && first.kind !== 'syntax' ? shapeOf(first.text) : undefined;
  if (
    !shape ||
    shape === 'id' ||
    (first?.kind === 'quoted' && !['path', 'url', 'ip', 'email'].includes(shape))
  )
    return [];
  if (shape === 'version' && /^\d+\.\d+$/.test(first?.text ?? '')) return [];
  if (matcher === 'contains' && shape !== 'path') return [];
  const isParent = shape === 'domain' && sentence.follows(start, 'subdomain');

  const valueOf = (attribute: Attribute) => (index: number) => {
    const text = sentence.word(index);
    if (shapeOf(text) !== shape) return null;
    if (isParent) return { node: textNode(`.${text}`, false, 'endsWith'), cost: 0, to: index + 1 };
    // A class is logged with or without its package.
    const match =
      matcher ?? (shape === 'exception' && !text.includes('.') ? 'endsWith' : undefined);
    return {
      node: match ? textNode(text, false, match) : shapedNode(text, shape, attribute),
      cost: 0,
      to: index + 1,
    };
  };
  return sentence.catalog.attributes
    .filter(({ shapes }) => shapes?.includes(shape))
    .flatMap((attribute) => {
      const cue = sentence.nearestCue(attribute, from);
      // A form that several attributes take goes to the one that takes no other.
      const cost =
        COST.plain +
        0.3 +
        scopeCost(sentence, attribute) -
        cueDiscount(sentence, attribute, from) +
        (attribute.shapes?.length ?? 0) / 100;
      return listsAt(sentence, start, valueOf(attribute)).map(({ items, to }) => ({
        ...valuesReading(attribute, items, from, to, cost),
        explains: cue ? [cue] : [],
      }));
    });
}

function sourceReadings(sentence: Sentence, from: number): Reading[] {
  return sentence.at(from, 'source').flatMap(({ source, to }) => {
    const typed = sentence.text(from, to);
    // `api-gateway` is somebody's service, though "API gateway" is a product.
    if (
      to === from + 1 &&
      /[-_]/.test(typed) &&
      ![source.id, ...(source.synonyms ?? [])].includes(typed.toLowerCase())
    )
      return [];
    const isItsName = [source.id, source.label].some(
      (name) => name.toLowerCase() === typed.toLowerCase(),
    );
    const isPlain = isItsName && !source.commonWord;
    return [
      {
        from,
        to,
        cost:
          nameKindAt(sentence, from) === 'filler' &&
          to === from + 1 &&
          !sentence.follows(from, 'preposition')
            ? COST.unlikely
            : COST.plain - 0.05,
        meaning: {
          kind: 'condition',
          node: field('source', literal(source.id)),
          supersededBy: source.supersededBy,
        },
        assumptions: isPlain ? [] : [`“${typed}” means logs with \`source:${source.id}\`.`],
      },
    ];
  });
}

function syntaxReadings(sentence: Sentence, from: number): Reading[] {
  const token = sentence.tokens[from];
  const parsed = token?.kind === 'syntax' ? parse(token.text) : null;
  // After "by", `system:admin` is somebody's name.
  if (
    !parsed ||
    parsed.problems.length > 0 ||
    (nameKindAt(sentence, from) &&
      sentence.follows(from, 'agent') &&
      sentence.says(from - 1, 'by') &&
      !sentence.follows(from - 1, 'nameable'))
  )
    return [];
  const meaning = { kind: 'condition', node: parsed.tree } as const;
  return [{ from, to: from + 1, cost: COST.plain, meaning }];
}

/** Values that tell their own attribute: "Firefox", "404", "/admin", "nginx", `env:prod`. */
export const readBareValues: Reader = (sentence, from) => [
  ...knownValueReadings(sentence, from),
  ...statusCodeReadings(sentence, from),
  ...portReadings(sentence, from),
  ...extensionReadings(sentence, from),
  ...sourceReadings(sentence, from),
  ...syntaxReadings(sentence, from),
  ...shapedReadings(sentence, from, sentence.after(from, 'subdomain') ?? from),
  ...tiesAt(sentence, from).flatMap(({ start, matcher, isNegated }) =>
    matcher && !isNegated ? shapedReadings(sentence, from, start, matcher) : [],
  ),
];
