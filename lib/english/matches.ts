import type { Concept } from '@/lib/catalog/types';
import { LONGEST_PHRASE, type Lexicon, type Sense } from './lexicon';
import type { Token } from './tokens';

/** A sense of the tokens `from` up to but not including `to`. */
export type Match<Kind extends Sense['kind'] = Sense['kind']> = Extract<Sense, { kind: Kind }> & {
  from: number;
  to: number;
};

/** The senses of every phrase that starts at a token, longest first. */
export function matchesFrom(tokens: readonly Token[], from: number, lexicon: Lexicon): Match[] {
  const keys = tokens.slice(from, from + LONGEST_PHRASE).map((token) => token.key);
  return keys.flatMap((_, dropped) => {
    const phrase = keys.slice(0, keys.length - dropped);
    return lexicon
      .sensesOf(phrase.join(' '))
      .map((sense) => ({ ...sense, from, to: from + phrase.length }));
  });
}

/** Stems are blind to grammar, so some matches are there by accident. */
export function isAccidental(
  match: Match,
  all: readonly Match[],
  tokens: readonly Token[],
): boolean {
  const typed = tokens[match.from]?.text.toLowerCase() ?? '';
  if (match.kind === 'role') {
    // In capitals, US and NO are values.
    const isValue =
      /^[A-Z]{2,}$/.test(tokens[match.from]?.text ?? '') &&
      match.to === match.from + 1 &&
      all.some(
        (other) =>
          other.kind === 'value' &&
          other.from === match.from &&
          other.value.value === tokens[match.from]?.text,
      );
    if (isValue && tokens.some(({ text }) => /[a-z]/.test(text)) && !/^(TO|OR)$/i.test(typed))
      return true;
    if (match.participle && match.participle !== (tokens[match.from]?.correction ?? typed))
      return true;
    // In "from reviews" and "the shipping service" the word is somebody's name.
    const isNoun =
      /^(from|in|on|for|of|the)$/i.test(tokens[match.from - 1]?.text ?? '') && !/ed$/.test(typed);
    return (
      match.isVerb &&
      match.to === match.from + 1 &&
      (isNoun || (tokens[match.to]?.text === 'service' && !/^(show|find|get|list)$/.test(typed)))
    );
  }
  // Responses are served to clients, so this "to" points at no destination.
  if (typed === 'to') return /^(served|returned)$/i.test(tokens[match.from - 1]?.text ?? '');
  if (match.kind === 'action') return typed === 'drop';
  if (match.kind !== 'attribute') return isStrayParticle(match, all, tokens);
  // "Answering" and "hosted" are verbs, not the names of attributes.
  return (
    match.to === match.from + 1 &&
    /...(ing|ed)$/.test(typed) &&
    !match.attribute.synonyms?.includes(typed)
  );
}

/** "Logs in prod" and "logging on web-1" only look like "log in" and "log on". */
function isStrayParticle(match: Match, all: readonly Match[], tokens: readonly Token[]): boolean {
  const [verb, particle, next] = tokens.slice(Math.max(match.to - 2, match.from), match.to + 1);
  if (match.kind !== 'concept' || verb?.key !== 'log' || !/^(in|on)$/i.test(particle?.text ?? ''))
    return false;
  if (/^logs$/i.test(verb.text)) return true;
  const following = all.filter(({ from }) => from === match.to);
  const carriesOn = following.some(
    (other) =>
      other.kind === 'concept' ||
      (other.kind === 'role' && other.role !== 'determiner' && other.role !== 'filler'),
  );
  return next !== undefined && !carriesOn;
}

/** Naming `kubernetes` opens the wordings of `kubernetes.audit` too. */
function opens(sources: ReadonlySet<string>, { source = '' }: Concept): boolean {
  return sources.has(source) || sources.has(source.replace(/\..*/, ''));
}

/** The sources that a question names, outright or through an event that only they log. */
export function sourcesNamed(
  matches: readonly Match[],
  tokens: readonly Token[],
  understood: readonly string[],
): Set<string> {
  const actions = new Set(
    matches.flatMap((match) => (match.kind === 'action' ? [match.action] : [])),
  );
  const concepts = matches.flatMap((match) => {
    const isEvent =
      match.kind === 'object' && match.concept.action && actions.has(match.concept.action);
    return match.kind === 'concept' || isEvent ? [match.concept] : [];
  });
  const named = new Set([
    ...understood,
    ...matches.flatMap((match) => (match.kind === 'source' ? match.source.id : [])),
    ...tokens.flatMap(({ kind, text }) =>
      kind === 'syntax' ? (/^source:(.+)/.exec(text)?.[1] ?? []) : [],
    ),
  ]);
  const implied = concepts.filter((concept) => !concept.needsSource || opens(named, concept));
  return new Set([...named, ...implied.flatMap(({ source }) => source ?? [])]);
}

/** Some phrases have a sense only once a source or a cue is in the question. */
export function isInScope(
  match: Match,
  all: readonly Match[],
  sources: ReadonlySet<string>,
): boolean {
  if (match.kind === 'concept' || match.kind === 'object')
    return !match.concept.needsSource || opens(sources, match.concept);
  if (match.kind !== 'attribute' || !match.needsContext) return true;
  const { attribute } = match;
  return (
    (attribute.sources ?? []).some((id) => sources.has(id)) ||
    all.some((other) => other.kind === 'cue' && other.row === attribute)
  );
}
