import type { Catalog } from '@/lib/catalog/catalog';
import { descendants } from '@/lib/languages/search/ast';
import { looksLikeSearch } from '@/lib/languages/search/looks-like-search';
import { parse } from '@/lib/languages/search/parse';

/** A block in any other language is configuration or a program, whatever it looks like. */
const PLAIN_BLOCKS = new Set(['', 'query', 'text', 'txt', 'plaintext', 'none']);
const MAX_LINES = 12;

/** `<VALUE>`, an ellipsis, a metric's `{scope}`, a Grok `%{rule}`, YAML's `key: value`, a URL. */
const NOT_A_SEARCH = /<[\w -]+>|\.\.\.|…|[^\s:]\{|^\s*\{|\w:\s|:\/\/|^\W*\w+=/;
const OTHER_PRODUCTS = /\b(rum|apm|traces?|spans?|metrics?|ddsql)\b/i;

export interface Place {
  url: string;
  title: string;
  heading: string;
  topic: string;
}

/** RUM, traces, events and metric scopes share the grammar, so the text alone cannot tell. */
export function mayHoldLogSearches({ url, title, heading, topic }: Place): boolean {
  const headings = `${title} ${heading}`;
  if (topic === 'logs' || topic === 'siem' || /\blogs?\b/i.test(headings)) return true;
  // A team's runbook searches logs without saying so. Datadog's other sections do not.
  const isTeamPage = topic === 'other' && !url.startsWith('https://docs.datadoghq.com/');
  return isTeamPage && !OTHER_PRODUCTS.test(headings);
}

/** A whole, valid search with at least one condition on an attribute or a known tag. */
export function isLogSearch(text: string, catalog: Catalog): boolean {
  if (NOT_A_SEARCH.test(text) || !looksLikeSearch(text, catalog)) return false;
  const { tree, problems } = parse(text);
  const names = descendants(tree).flatMap((node) => ('field' in node ? [node.field.name] : []));
  const isLogField = (name: string) => name.startsWith('@') || catalog.attribute(name);
  return problems.length === 0 && names.some(isLogField);
}

/** The lines of a code block that are log searches. A block that holds anything else has none. */
export function searchesInBlock(code: string, language: string, catalog: Catalog): string[] {
  const lines = code.split('\n').filter((line) => line.trim());
  if (!PLAIN_BLOCKS.has(language) || lines.length > MAX_LINES) return [];
  const searches = lines.filter((line) => isLogSearch(line, catalog));
  return language === 'query' || searches.length === lines.length ? searches : [];
}
