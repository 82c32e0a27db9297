import type { Role } from '../function-words';
import type { Sentence } from '../sentence';
import { isIdentifier } from '../shapes';

/** How a word stands as a name for something, from most to least likely. */
export type NameKind =
  'quoted' | 'identifier' | 'unknown' | 'product' | 'nameable' | 'meaningful' | 'filler';

const STRUCTURAL: Role[] = [
  'determiner', 'preposition', 'link', 'relative', 'has', 'or', 'and', 'but', 'not', 'except', 'groupBy', 'refine',
  'whichOnes', 'between', 'present', 'absent', '>', '<', '>=', '<=',
]; // prettier-ignore

/** Null for what can never be a name: a mark, a preposition, a conjunction. */
export function nameKindAt(sentence: Sentence, index: number): NameKind | null {
  const token = sentence.tokens[index];
  if (!token || token.kind === 'mark') return null;
  if (token.kind === 'quoted') return 'quoted';
  if (token.kind === 'syntax') {
    const field = token.text.replace(/^-|:.*/g, '');
    return /^[@*]|\(/.test(field) || sentence.catalog.attribute(field) ? null : 'identifier';
  }
  if (token.correction) return 'unknown';
  if (sentence.after(index, ...STRUCTURAL) === index + 1) return null;

  const hasSense = (...kinds: ('source' | 'concept' | 'vague' | 'attribute' | 'role')[]) =>
    kinds.some((kind) => sentence.at(index, kind).some(({ to }) => to === index + 1));
  const standsAlone = sentence
    .at(index, 'value')
    .some((match) => match.standsAlone && match.to === index + 1);
  if (isIdentifier(token.text) && !hasSense('concept', 'role') && !standsAlone) return 'identifier';
  if (sentence.after(index, 'nameable')) return 'nameable';
  if (sentence.after(index, 'filler', 'subject', 'contains') === index + 1) return 'filler';
  if (hasSense('source')) return 'product';
  const isConcept = sentence
    .at(index, 'concept')
    .some(
      ({ concept, to }) =>
        to === index + 1 && (!concept.needsSource || sentence.names(concept.source ?? '')),
    );
  return standsAlone || isConcept || hasSense('vague') ? 'meaningful' : 'unknown';
}

/** "Crashed" and "suddenly" describe something rather than name it. */
export function isDescriptive(word: string): boolean {
  return /^[a-z]{3,}(ed|ly)$/.test(word);
}

export function isCapitalized(word: string): boolean {
  return /^\p{Lu}\p{Ll}+$/u.test(word);
}

export function isPlural(sentence: Sentence, index: number): boolean {
  return (
    /[^su]s$|sses$/i.test(sentence.tokens[index]?.text ?? '') &&
    !/^(ns|os|dns)$/i.test(sentence.tokens[index]?.text ?? '')
  );
}
