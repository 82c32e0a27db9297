import type { Attribute } from '@/lib/catalog/types';
import { termsOf } from '@/lib/retrieval/terms';

/** Lower is better, and null is no match. A half-typed word matches the words that it starts. */
function closeness(attribute: Attribute, typed: string, terms: string[]): number | null {
  const { name, label, description, synonyms = [], mistakenNames = [], sources = [] } = attribute;
  const bare = name.toLowerCase().replace(/^@/, '');
  if (bare === typed) return 0;
  if (bare.startsWith(typed)) return 1;
  if (bare.includes(typed)) return 2;

  const holdsAll = (texts: string[]) => {
    const text = texts.join(' ');
    const held = [...termsOf(text), ...text.toLowerCase().split(/\W+/)];
    return terms.length > 0 && terms.every((term) => held.some((word) => word.startsWith(term)));
  };
  const names = [name, label, ...synonyms, ...mistakenNames];
  if (holdsAll(names)) return 3;
  const values = attribute.values?.flatMap((known) => [known.value, known.label ?? '']) ?? [];
  return holdsAll([...names, description, ...sources, ...values]) ? 4 : null;
}

/** The attributes that a search names or describes, best first. An empty search keeps them all. */
export function findAttributes(attributes: readonly Attribute[], search: string): Attribute[] {
  const typed = search.trim().toLowerCase().replace(/^@/, '');
  if (!typed) return [...attributes];
  const terms = termsOf(search);
  return attributes
    .flatMap((attribute) => {
      const rank = closeness(attribute, typed, terms);
      return rank === null ? [] : [{ attribute, rank }];
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ attribute }) => attribute);
}
