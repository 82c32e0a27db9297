export interface LogView {
  query: string;
  /** ISO 8601 instants. Without them, Datadog uses its own default window. */
  timeRange: { from: string; to: string } | null;
  /** Field names as written in a query. */
  groupBy: readonly string[];
  appUrl: string;
}

function groupingOf(fields: readonly string[]): Record<string, string> {
  if (fields.length === 0) return {};
  return {
    viz: fields.length === 1 ? 'toplist' : 'query_table',
    agg_q: fields.join(','),
    agg_t: 'count',
    agg_m: 'count',
  };
}

function windowOf(timeRange: LogView['timeRange']): Record<string, string> {
  if (!timeRange) return {};
  const [from, to] = [Date.parse(timeRange.from), Date.parse(timeRange.to)];
  return { from_ts: String(from), to_ts: String(to), live: 'false' };
}

/** The Log Explorer's address for a search. Datadog publishes no specification of these links. */
export function logExplorerLink({ query, timeRange, groupBy, appUrl }: LogView): string {
  // Unlike encodeURIComponent, this takes lone surrogates and encodes brackets, which end a link in chat.
  const parameters = new URLSearchParams({ query, ...groupingOf(groupBy), ...windowOf(timeRange) });
  // Chat tools read a bare `*` as emphasis.
  const search = parameters.toString().replaceAll('+', '%20').replaceAll('*', '%2A');
  return `${appUrl.replace(/\/+$/, '')}/logs?${search}`;
}
