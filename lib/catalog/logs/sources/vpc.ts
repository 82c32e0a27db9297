import type { CatalogRows } from '../../types';
import { conceptsOf, source } from './builders';

const vpc = source(
  'vpc',
  'VPC flow logs',
  'Connections accepted and rejected at the network interfaces of an AWS VPC.',
  { synonyms: 'flow logs, vpc flow, aws vpc flow logs', page: 'amazon_vpc' },
);
const { search } = conceptsOf(vpc);

/** The verdict is searched as text, which finds it in any flow log format that includes it. */
export const vpcRows: Partial<CatalogRows> = {
  sources: [vpc],
  concepts: [
    search('REJECT', 'rejected VPC flows', {
      phrases:
        'rejected vpc traffic, rejected flow, (rejected), (rejected traffic), (rejected connection), (blocked), (blocked traffic), (denied), (dropped)',
    }),
    search('ACCEPT', 'accepted VPC flows', {
      phrases:
        'accepted vpc traffic, accepted flow, (accepted), (accepted traffic), (accepted connection), (allowed), (allowed traffic)',
    }),
    search('@network.destination.port:22', 'flows to the SSH port', {
      phrases: '(ssh traffic), (ssh connection)',
    }),
    search('@network.destination.port:3389', 'flows to the RDP port', {
      phrases: '(rdp), (rdp traffic), (rdp connection)',
    }),
  ].flat(),
};
