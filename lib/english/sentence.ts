import type { Catalog } from '@/lib/catalog/catalog';
import type { Attribute, Concept } from '@/lib/catalog/types';
import type { Span } from '@/lib/languages/types';
import type { Role } from './function-words';
import { lexiconOf, LONGEST_PHRASE, type Sense } from './lexicon';
import { phraseKey } from './stem';
import { tokenize, type Token } from './tokens';

/** A sense of the tokens `from` up to but not including `to`. */
export type Match<Kind extends Sense['kind'] = Sense['kind']> = Extract<Sense, { kind: Kind }> & {
  from: number;
  to: number;
};

interface Setting {
  /** Words that were read already, as a time range. */
  skipped?: Span | null;
  /** Sources that go without saying, as in a follow-up. */
  understoodSources?: readonly string[];
}

/** A cue that is a preposition speaks only of what comes right after it. */
const PREPOSITION_REACH = 3;

/** A question's tokens, with everything that each run of them could mean. */
export class Sentence {
  readonly tokens: readonly Token[];
  readonly #matchesAt: Match[][];
  readonly #matches: Match[];
  readonly #sources: Set<string>;

  constructor(
    readonly question: string,
    readonly catalog: Catalog,
    { skipped, understoodSources = [] }: Setting = {},
  ) {
    const lexicon = lexiconOf(catalog);
    const isKnownValue = (word: string) =>
      lexicon.sensesOf(phraseKey(word)).some(({ kind }) => kind === 'value');
    const isKept = ({ start, end }: Span) =>
      !skipped || end <= skipped.start || start >= skipped.end;
    this.tokens = tokenize(question, isKnownValue)
      .filter(isKept)
      .map((token) => {
        const correction = token.kind === 'word' ? lexicon.correct(token.text) : undefined;
        return correction ? { ...token, correction, key: phraseKey(correction) } : token;
      });

    this.#matchesAt = this.tokens.map((_, from) => {
      const keys = this.tokens.slice(from, from + LONGEST_PHRASE).map((token) => token.key);
      return keys.flatMap((_key, dropped) => {
        const phrase = keys.slice(0, keys.length - dropped);
        return lexicon
          .sensesOf(phrase.join(' '))
          .map((sense) => ({ ...sense, from, to: from + phrase.length }));
      });
    });
    this.#matches = this.#matchesAt.flat();
    this.#sources = new Set([...understoodSources, ...this.#namedSources()]);
  }

  get length(): number {
    return this.tokens.length;
  }

  /** The senses of a kind that start at a token, longest first. */
  at<Kind extends Sense['kind']>(index: number, kind: Kind): Match<Kind>[] {
    return (this.#matchesAt[index] ?? []).filter(
      (match): match is Match<Kind> => match.kind === kind,
    );
  }

  all<Kind extends Sense['kind']>(kind: Kind): Match<Kind>[] {
    return this.#matches.filter((match): match is Match<Kind> => match.kind === kind);
  }

  /** Where the longest phrase in one of the roles ends, if one starts at the token. */
  after(index: number, ...roles: Role[]): number | undefined {
    return this.at(index, 'role').find(({ role }) => roles.includes(role))?.to;
  }

  /** The first token from here on that starts no phrase in the roles. */
  skip(index: number, ...roles: Role[]): number {
    let position = index;
    for (let next; (next = this.after(position, ...roles)) !== undefined;) position = next;
    return position;
  }

  /** Whether a phrase in one of the roles ends just before the token, with at most an article between. */
  follows(index: number, ...roles: Role[]): boolean {
    const ends = this.after(index - 1, 'determiner') === index ? [index, index - 1] : [index];
    return this.#matchesAt
      .slice(Math.max(0, index - LONGEST_PHRASE), index)
      .some((matches) =>
        matches.some(
          (match) => match.kind === 'role' && roles.includes(match.role) && ends.includes(match.to),
        ),
      );
  }

  /** The words as the user typed them. */
  text(from: number, to: number): string {
    return this.question.slice(this.tokens[from]?.start, this.tokens[to - 1]?.end);
  }

  /** Naming `kubernetes` opens `kubernetes.audit` too. */
  names(source: string): boolean {
    return this.#sources.has(source) || this.#sources.has(source.replace(/\..*/, ''));
  }

  /** The row's cue that is closest to a token, where the words before it count as closer. */
  nearestCue(
    row: Attribute | Concept,
    index: number,
  ): (Match<'cue'> & { distance: number }) | undefined {
    return this.all('cue')
      .filter((cue) => cue.row === row)
      .filter(
        ({ from, to }) =>
          this.after(from, 'preposition') !== to || (to <= index && index - to < PREPOSITION_REACH),
      )
      .map((cue) => ({
        ...cue,
        distance: cue.to <= index ? index - cue.to : cue.from - index + 0.5,
      }))
      .toSorted((a, b) => a.distance - b.distance || a.from - b.from)[0];
  }

  #namedSources(): string[] {
    const hasAction = ({ action }: Concept) =>
      this.all('action').some((match) => match.action === action);
    const concepts = [
      ...this.all('concept'),
      ...this.all('object').filter(({ concept }) => hasAction(concept)),
    ];
    return [
      ...this.all('source').map(({ source }) => source.id),
      ...this.tokens.flatMap(({ kind, text }) =>
        kind === 'syntax' ? (/^source:(.+)/.exec(text)?.[1] ?? []) : [],
      ),
      ...concepts.flatMap(({ concept }) => (concept.needsSource ? [] : (concept.source ?? []))),
    ];
  }
}
