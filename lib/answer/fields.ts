import { clausesOf } from '@/lib/languages/search/clauses';
import { parse } from '@/lib/languages/search/parse';
import type { Draft } from './types';

/** The attributes and tags that an answer filters or groups by, as written in a query. */
export function fieldsOf({ query, groupBy }: Pick<Draft, 'query' | 'groupBy'>): string[] {
  const filtered = clausesOf(parse(query ?? '').tree).flatMap(({ field }) => field?.name ?? []);
  return [...new Set([...filtered, ...groupBy])].filter((name) => name !== '*');
}
