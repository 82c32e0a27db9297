import type { Source } from '@/lib/retrieval/types';
import { fieldsOf } from './fields';
import type { Draft } from './types';

const NAME = /(`)?(@?\w+(?:[.-]\w+)*)(`|:(?=\S))?/g;

/** Names that a text uses as names. "Status" in a sentence is a word; `status:error` is a field. */
function namesIn(text: string): Set<string> {
  const names = new Set<string>();
  for (const [, opening, name = '', closing] of text.matchAll(NAME)) {
    const isCode = closing === ':' || (opening && closing);
    if (isCode || /[@._]/.test(name)) names.add(name);
  }
  return names;
}

/** Ids of the sources that name a field of the answer. */
export function citeMentions(
  sources: readonly Source[],
  draft: Pick<Draft, 'query' | 'groupBy'>,
): string[] {
  // Reference tables list attributes without their `@`.
  const spellings = fieldsOf(draft).flatMap((field) => [field, field.replace(/^@/, '')]);
  return sources
    .filter(({ heading, text }) => {
      const names = namesIn(`${heading}\n${text}`);
      return spellings.some((spelling) => names.has(spelling));
    })
    .map(({ id }) => id);
}

/** A model's citations, less any that name something it was not shown. */
export function keepRetrieved(sources: readonly Source[], cited: readonly string[]): string[] {
  return sources.map(({ id }) => id).filter((id) => cited.includes(id));
}
