import type { Catalog } from '@/lib/catalog/catalog';
import type { Attribute, Concept } from '@/lib/catalog/types';
import type { Span } from '@/lib/languages/types';
import type { Role } from './function-words';
import { lexiconOf, LONGEST_PHRASE, type Sense } from './lexicon';
import { isAccidental, isInScope, matchesFrom, sourcesNamed, type Match } from './matches';
import { phraseKey } from './stem';
import { tokenize, type Token } from './tokens';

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
      .map((token, index, tokens) => {
        const isThan =
          token.key === 'then' &&
          /(er|r|more|less)$/i.test(tokens[index - 1]?.text ?? '') &&
          /^\d/.test(tokens[index + 1]?.text ?? '');
        const correction = isThan
          ? 'than'
          : token.kind === 'word'
            ? lexicon.correct(token.text)
            : undefined;
        return correction ? { ...token, correction, key: phraseKey(correction) } : token;
      });

    const found = this.tokens
      .flatMap((_, from) => matchesFrom(this.tokens, from, lexicon))
      .filter((match, _, all) => !isAccidental(match, all, this.tokens));
    this.#sources = sourcesNamed(found, this.tokens, understoodSources);
    this.#matches = found.filter((match) => isInScope(match, found, this.#sources));
    this.#matchesAt = this.tokens.map(() => []);
    for (const match of this.#matches) this.#matchesAt[match.from]?.push(match);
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

  /** Whether a phrase in one of the roles ends just before the token, with at most articles between. */
  follows(index: number, ...roles: Role[]): boolean {
    const ends = [index];
    for (let at = index; this.after(at - 1, 'determiner') === at; at--) ends.push(at - 1);
    return this.#matchesAt
      .slice(Math.max(0, index - LONGEST_PHRASE), index)
      .some((matches) =>
        matches.some(
          (match) => match.kind === 'role' && roles.includes(match.role) && ends.includes(match.to),
        ),
      );
  }

  /** Whether the token is one of these words, in any case. */
  says(index: number, ...words: string[]): boolean {
    return words.includes(this.word(index).toLowerCase());
  }

  /** The token's text; empty beyond either end. */
  word(index: number): string {
    return this.tokens[index]?.text ?? '';
  }

  /** The words as the user typed them. */
  text(from: number, to: number): string {
    return this.question.slice(this.tokens[from]?.start, this.tokens[to - 1]?.end);
  }

  names(source: string): boolean {
    return this.#sources.has(source);
  }

  cuesOf(row: Attribute | Concept): Match<'cue'>[] {
    return this.all('cue').filter((cue) => cue.row === row);
  }

  /** The row's cue that is closest to a token, where the words before it count as closer. */
  nearestCue(
    row: Attribute | Concept,
    index: number,
  ): (Match<'cue'> & { distance: number }) | undefined {
    return this.cuesOf(row)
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
}
