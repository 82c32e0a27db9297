import { isAddress, isSubnet } from '../addresses';
import { SEARCH_DOCS } from '../docs';
import type { Check } from './support/check';
import { write } from './support/patterns';

/** `10.0.0/8` and `10.1.*` say plainly what they leave out. */
function completed(text: string): string | null {
  const [, start, length] = /^(\d+(?:\.\d+){0,2})(?:(?:\.\*)+|\/(\d+))$/.exec(text) ?? [];
  if (!start) return null;
  const octets = start.split('.');
  const subnet = `${[...octets, '0', '0', '0'].slice(0, 4).join('.')}/${length ?? octets.length * 8}`;
  return isSubnet(subnet) ? subnet : null;
}

export const invalidSubnet: Check = {
  id: 'invalid-subnet',
  severity: 'error',
  summary: 'An argument of `CIDR()` is not a subnet.',
  docs: SEARCH_DOCS.cidr,
  bad: 'CIDR(@network.client.ip,10.0.0.0/33)',
  good: 'CIDR(@network.client.ip,10.0.0.0/8)',
  *find({ clauses }) {
    for (const block of clauses.flatMap(({ leaf }) => (leaf.kind === 'cidr' ? leaf.blocks : []))) {
      if (isSubnet(block.text) || isAddress(block.text) || /^(?:\$|\{\{)/.test(block.text))
        continue;
      const subnet = completed(block.text);
      const message = `\`${block.text}\` is not a subnet. One is an address and a prefix length, such as \`10.0.0.0/8\`.`;
      yield { ...block, message, fix: subnet ? write(block, subnet) : undefined };
    }
  },
};
