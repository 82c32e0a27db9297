import { PRIVATE_NETWORKS } from '../../networks';
import type { Concept } from '../../types';
import { each } from './each';

const ADDRESS = [
  'ip',
  'address',
  'ip address',
  'network',
  'ip range',
  'range',
  'client',
  'traffic',
  'subnet',
  'source',
];

const privateAt = (attribute: string) => `CIDR(${attribute},${PRIVATE_NETWORKS.join(',')})`;
const PRIVATE_ASSUMPTION = `Internal means the private networks: ${PRIVATE_NETWORKS.join(', ')}.`;
const INTERNAL = each(['internal', 'private', 'rfc1918', 'rfc 1918'], ADDRESS);
const EXTERNAL = each(['external', 'public', 'outside'], ADDRESS);
const OUR_NETWORK = ['the network', 'our network', 'the private network', 'the internal network'];

export const networkConcepts: Concept[] = [
  {
    meaning: 'logs from the private networks',
    query: privateAt('@network.client.ip'),
    phrases: [
      ...INTERNAL,
      ...each(['inside', 'within'], OUR_NETWORK),
      'our network',
      'internally',
      ...each(['ip is', 'client ip is'], ['private', 'internal']),
    ],
    assumption: PRIVATE_ASSUMPTION,
  },
  {
    meaning: 'logs from outside the private networks',
    query: `-${privateAt('@network.client.ip')}`,
    phrases: [
      ...EXTERNAL,
      'external',
      'externally',
      ...each(['ip is', 'client ip is'], ['public', 'external']),
      'internet',
      'public internet',
      'the outside',
    ],
    assumption: PRIVATE_ASSUMPTION,
  },
  {
    meaning: 'connections to the private networks',
    query: privateAt('@network.destination.ip'),
    phrases: [
      ...each(['to'], INTERNAL),
      'internal destination',
      'private destination',
      ...each(['destination ip is', 'destination is'], ['private', 'internal']),
    ],
    assumption: PRIVATE_ASSUMPTION,
  },
  {
    meaning: 'connections to outside the private networks',
    query: `-${privateAt('@network.destination.ip')}`,
    phrases: [
      ...each(['to'], EXTERNAL),
      'to the internet',
      'external destination',
      'public destination',
      ...each(['destination ip is', 'destination is'], ['public', 'external']),
    ],
    assumption: PRIVATE_ASSUMPTION,
  },
  {
    meaning: 'SSH connections',
    query: '@network.destination.port:22',
    phrases: ['ssh port', 'ssh connection', 'ssh traffic'],
  },
  {
    meaning: 'RDP connections',
    query: '@network.destination.port:3389',
    phrases: ['rdp', 'rdp port'],
  },
];
