import { blocksBetween, isAddress } from '../addresses';
import { literalOf, type Leaf } from '../ast';
import * as build from '../build';
import { SEARCH_DOCS } from '../docs';
import { print } from '../print';
import type { Check } from './support/check';
import { clauseSpan, write } from './support/patterns';

const ADDRESS_NAME = /(?:[@._]ip|[a-z]I[Pp]|[Aa]ddr(?:ess)?)$/;
const PLACEHOLDERS = /^(?=.*x)\d{1,3}(?:\.(?:\d{1,3}|x{1,3})){1,3}$/i;
const RANGE = /^((\d+\.\d+\.\d+\.)\d+)\s*(?:-|\.\.)\s*([\d.]+)$/;

/** The subnets that a shorthand stands for. Empty where that is not plain, null for no shorthand. */
function blocksOf(leaf: Leaf): string[] | null {
  if (leaf.kind === 'range') {
    if (!isAddress(leaf.low.text)) return null;
    return leaf.includesLow && leaf.includesHigh
      ? blocksBetween(leaf.low.text, leaf.high.text)
      : [];
  }
  const text = literalOf(leaf) ?? '';
  const [, first, network = '', last = ''] = RANGE.exec(text) ?? [];
  if (first) return blocksBetween(first, last.includes('.') ? last : network + last);
  if (!PLACEHOLDERS.test(text)) return null;

  const octets = text.replace(/(?:\.x+)+$/i, '').split('.');
  const filled = (octet: string) => [...octets, octet, octet, octet].slice(0, 4).join('.');
  return blocksBetween(filled('0'), filled('255'));
}

export const addressShorthand: Check = {
  id: 'address-shorthand',
  severity: 'warning',
  summary: 'Addresses are given with `x` for any number, or as a range.',
  docs: SEARCH_DOCS.cidr,
  bad: '@network.client.ip:10.0.x.x',
  good: 'CIDR(@network.client.ip,10.0.0.0/16)',
  *find({ values }) {
    for (const clause of values) {
      const { field, leaf, attribute, written } = clause;
      const holdsAddress = attribute ? attribute.type === 'ip' : ADDRESS_NAME.test(field.name);
      const blocks = holdsAddress ? blocksOf(leaf) : null;
      if (!blocks) continue;
      const span = blocks.length > 0 && field.name.startsWith('@') ? clauseSpan(clause) : null;
      yield {
        start: leaf.start,
        end: leaf.end,
        message: `Datadog does not read \`${written}\` as a set of addresses. Those are matched by \`CIDR()\`.`,
        fix: span ? write(span, print(build.cidr(field.name, blocks))) : undefined,
      };
    }
  },
};
