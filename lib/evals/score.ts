import type { Draft } from '@/lib/answer/types';
import { logCatalog } from '@/lib/catalog/logs';
import { compareSearches } from '@/lib/languages/search/equivalence';
import { parse } from '@/lib/languages/search/parse';

/**
 * `flagged` is wrong, but says so: it asks back, declines, reports unresolved words or draws a
 * warning. A stated assumption is too easy to overlook, so it does not count as saying so.
 */
export type Outcome = 'right' | 'flagged' | 'silent';

export function score(
  { query, unresolved, verified }: Pick<Draft, 'query' | 'unresolved' | 'verified'>,
  accepted: readonly string[],
): Outcome {
  if (query === null) return 'flagged';
  const { tree, problems } = parse(query);
  const isRight =
    problems.length === 0 &&
    accepted.some((text) => compareSearches(parse(text).tree, tree, logCatalog).verdict === 'same');
  if (isRight) return 'right';
  return unresolved.length > 0 || !verified ? 'flagged' : 'silent';
}
