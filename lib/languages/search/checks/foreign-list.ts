import { SEARCH_DOCS } from '../docs';
import type { Check } from './support/check';
import { NAME, matchesOf, write } from './support/patterns';

const ITEM = String.raw`(?:"_*"|[\w.*/@-]+(?![\w.*/@:=-]))`;
const SPACED = String.raw`${ITEM}(?:\s*[,|;]\s*${ITEM})+`;
const LIST = new RegExp(
  String.raw`${NAME}:(?<list>\(\s*${SPACED}\s*\)|[[{]\s*${SPACED}\s*[\]}]|\[(?=\D)${ITEM}(?: OR ${ITEM})*\]|${ITEM}(?:(?:,\s*|\|\|?)${ITEM})+(?![^\s)]))`,
  'dg',
);
/** The parser takes these for a range. */
const TWO_NUMBERS = /^[[{]\s*[\d.]+\s*,\s*[\d.]+\s*[\]}]$/;

function listOf(items: readonly string[]): string | null {
  const excluded = items.filter((item) => /^-\D/.test(item));
  if (excluded.length === items.length) return `(${items.join(' ')})`;
  // `a OR -b` is nearly everything, and the commas of `1,000` list nothing.
  if (excluded.length > 0 || items.some((item) => /^0\d\d$/.test(item))) return null;
  return `(${items.join(' OR ')})`;
}

export const foreignList: Check = {
  id: 'foreign-list',
  severity: 'warning',
  summary: 'Values are listed with commas or bars instead of `OR`.',
  docs: SEARCH_DOCS.tags,
  bad: 'status:error,warn',
  good: 'status:(error OR warn)',
  *find(query) {
    for (const found of matchesOf(query, LIST)) {
      const { list = '' } = found.groups;
      if (TWO_NUMBERS.test(list)) continue;
      const span = { start: found.end - list.length, end: found.end };
      const items = list.match(/"(?:\\[^]|[^"\\])*"|(?:\\[^]|[\w.*/@-])+/g) ?? [];
      const values = listOf(items.filter((item) => item !== 'OR'));
      const message =
        'Datadog does not read this as a list. Alternatives go in round brackets, with `OR` between them.';
      yield { ...span, message, fix: values ? write(span, values) : undefined };
    }
  },
};
