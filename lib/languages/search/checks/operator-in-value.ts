import type { Attribute } from '@/lib/catalog/types';
import { isAddress, isSubnet } from '../addresses';
import { literalOf } from '../ast';
import * as build from '../build';
import { SEARCH_DOCS } from '../docs';
import { knownValuesOf } from '../known-values';
import { parseQuantity } from '../numbers';
import { print } from '../print';
import type { Scope } from '../scope';
import type { Check } from './support/check';
import { clauseSpan, write } from './support/patterns';

const LEADING = /^(!==?|<>|[<>]=?|[-!≠≥≤]|not\s)\s*(\S.*)$/i;
const ORDERS: Partial<Record<string, string>> = { '≥': '>=', '≤': '<=' };

/** The operator is a comparator, or `-` for any way of saying "not". */
function split(text: string): { operator: string; operand: string } | null {
  if (/\w\+$/.test(text)) return { operator: '>=', operand: text.slice(0, -1) };
  const [, mark, operand] = LEADING.exec(text) ?? [];
  if (!mark || !operand) return null;
  return { operator: ORDERS[mark] ?? (/^[<>]=?$/.test(mark) ? mark : '-'), operand };
}

function canHold({ name, type }: Attribute, operand: string, text: string, scope: Scope): boolean {
  const isKnown = knownValuesOf(name, scope).some(({ value, label = value }) =>
    [value, label].some((word) => word.toLowerCase() === operand.toLowerCase()),
  );
  if (isKnown) return true;
  if (type === 'ip') return isAddress(operand) || isSubnet(operand);
  // `-3` is a number in its own right.
  return type === 'number' && parseQuantity(operand) !== null && parseQuantity(text) === null;
}

/** A number is compared. Levels have no order in a search, so those that qualify are listed. */
function compared({ type, ordered, values = [] }: Attribute, operator: string, operand: string) {
  if (type === 'number') return parseQuantity(operand) ? operator + operand : null;
  const at = values.findIndex(({ value }) => value === operand);
  if (!ordered || at < 0) return null;
  const kept = values.filter((_, index) =>
    index === at ? operator.endsWith('=') : index > at === operator.startsWith('>'),
  );
  const list = print(build.anyOf(kept.map(({ value }) => build.literal(value))));
  return kept.length > 1 ? `(${list})` : list;
}

export const operatorInValue: Check = {
  id: 'operator-in-value',
  severity: 'warning',
  summary: 'A comparison or a negation is part of the value: in quotes, or as a trailing `+`.',
  docs: SEARCH_DOCS.numbers,
  bad: '@http.status_code:">=500"',
  good: '@http.status_code:>=500',
  *find({ values, scope }) {
    for (const clause of values) {
      const { field, leaf, attribute } = clause;
      const text = literalOf(leaf) ?? '';
      const parts = split(text);
      if (!parts || !attribute || attribute.longText) continue;
      const { operator, operand } = parts;
      if (!canHold(attribute, operand, text, scope)) continue;

      const isNegation = operator === '-';
      const span = isNegation ? clauseSpan(clause) : leaf;
      const meant = isNegation
        ? `-${field.name}:${print(build.literal(operand))}`
        : compared(attribute, operator, operand);
      yield {
        start: leaf.start,
        end: leaf.end,
        message: `This ${isNegation ? 'excludes' : 'compares'} nothing: it looks for the very text \`${text}\`.`,
        fix: span && meant ? write(span, meant) : undefined,
      };
    }
  },
};
