import { PRIVATE_NETWORKS } from '@/lib/catalog/networks';
import type { Fix } from '../../types';
import { isSubnet } from '../addresses';
import { ungroup, type Field } from '../ast';
import * as build from '../build';
import { SEARCH_DOCS } from '../docs';
import { isSearchedByWord } from '../event-fields';
import { print } from '../print';
import type { Check } from './support/check';
import { write } from './support/patterns';

const PRIVATE_BLOCK = '172.16.0.0/12';
const TOO_NARROW = /^172\.16(?:\.?\*)(?:\.\*)?$/;
const TOO_WIDE = /^172(?:\.\*){1,3}$/;
const REST_OF_BLOCK = /\b172\.(?:1[7-9?*]|[23])/;

function subnetOf(pattern: string): string | null {
  if (TOO_NARROW.test(pattern) || TOO_WIDE.test(pattern)) return PRIVATE_BLOCK;
  const octets = /^(\d+(?:\.\d+){0,2})(?:\.\*)+$/.exec(pattern)?.[1]?.split('.');
  const subnet = octets
    ? `${[...octets, '0', '0', '0'].slice(0, 4).join('.')}/${octets.length * 8}`
    : `${pattern}/32`;
  return isSubnet(subnet) ? subnet : null;
}

/** A list of address patterns as one `CIDR()`. */
function asCidr(node: Field, text: string): Fix | undefined {
  const value = ungroup(node.value);
  const members = value.kind === 'or' ? value.children : [value];
  const blocks = members.map(({ start, end }) => subnetOf(text.slice(start, end)));
  if (!blocks.every((block) => block !== null) || !/^@[\w.-]+$/.test(node.field.name))
    return undefined;
  return write(node, print(build.cidr(node.field.name, blocks)));
}

export const partialPrivateRange: Check = {
  id: 'partial-private-range',
  severity: 'warning',
  summary: '`172.16.*` or `172.*` is taken for the private network 172.16.0.0/12.',
  docs: SEARCH_DOCS.cidr,
  bad: '@network.client.ip:172.16.*',
  good: 'CIDR(@network.client.ip,172.16.0.0/12)',
  *find({ text, nodes, names, clauses }) {
    if (REST_OF_BLOCK.test(text)) return;
    const extent = `The private network is ${PRIVATE_BLOCK}, which runs from 172.16 to 172.31.`;
    for (const { node } of nodes) {
      if (node.kind !== 'field' || isSearchedByWord(node.field.name)) continue;
      for (const { leaf, written } of names.get(node.field) ?? []) {
        if (!TOO_NARROW.test(written) && !TOO_WIDE.test(written)) continue;
        const fault = TOO_WIDE.test(written)
          ? 'takes in public addresses too'
          : 'is a sixteenth of a private network';
        yield {
          start: leaf.start,
          end: leaf.end,
          message: `\`${written}\` ${fault}. ${extent}`,
          fix: asCidr(node, text),
        };
      }
    }

    // Alone, a /16 may be one team's own network. Beside the other private ones it is a slip.
    for (const { leaf } of clauses) {
      if (leaf.kind !== 'cidr') continue;
      const others = leaf.blocks.filter((block) =>
        PRIVATE_NETWORKS.some((network) => network === block.text),
      );
      const block = leaf.blocks.find((block) => block.text === '172.16.0.0/16');
      if (block && others.length > 1) {
        yield {
          ...block,
          message: `\`${block.text}\` is a sixteenth of a private network. ${extent}`,
          fix: write(block, PRIVATE_BLOCK),
        };
      }
    }
  },
};
