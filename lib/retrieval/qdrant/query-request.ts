import type { Schemas } from '@qdrant/js-client-rest';
import type { Fusion, Ranking } from '../search-index';
import type { SearchFilter, SearchScope } from '../types';

export function toQueryRequest(query: Ranking | Fusion, { limit, filter = {} }: SearchScope) {
  if (query.using !== 'fusion') return { ...nearest(query, filter, limit), with_payload: true };
  return {
    prefetch: query.rankings.map(({ ranking }) => nearest(ranking, filter, query.depth)),
    query: { rrf: { k: query.k, weights: query.rankings.map(({ weight }) => weight) } },
    limit,
    with_payload: true,
  } satisfies Schemas['QueryRequest'];
}

function nearest({ using, vector }: Ranking, { topics, sourceIds }: SearchFilter, limit: number) {
  const must = Object.entries({ topic: topics, sourceId: sourceIds }).flatMap(([key, values]) =>
    values?.length ? [{ key, match: { any: [...values] } }] : [],
  );
  return {
    using,
    query: using === 'dense' ? Array.from(vector) : vector,
    filter: must.length > 0 ? { must } : undefined,
    limit,
  } satisfies Schemas['Prefetch'];
}
