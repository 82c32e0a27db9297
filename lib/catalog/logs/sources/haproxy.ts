import type { CatalogRows } from '../../types';
import { attributesOf, source } from './builders';

const haproxy = source('haproxy', 'HAProxy', 'HTTP and TCP logs of the HAProxy load balancer.', {
  synonyms: 'ha proxy',
});
const attribute = attributesOf(haproxy);

export const haproxyRows: Partial<CatalogRows> = {
  sources: [haproxy],
  attributes: [
    attribute(
      '@haproxy.frontend_name',
      'HAProxy frontend name',
      'The frontend that accepted the connection.',
    ),
    attribute(
      '@haproxy.backend_name',
      'HAProxy backend name',
      'The backend that took the connection.',
    ),
    attribute(
      '@haproxy.termination_state',
      'HAProxy termination state',
      'A code for who ended the session and at what stage.',
      { synonyms: 'termination state' },
    ),
    attribute(
      '@haproxy.retries',
      'HAProxy retry count',
      'How many times the connection to a server was tried again.',
      { synonyms: 'haproxy retries', type: 'number' },
    ),
    attribute(
      '@haproxy.time_queue',
      'HAProxy queue time',
      'How long the request waited for a connection slot.',
      { unit: 'millisecond' },
    ),
    attribute(
      '@haproxy.time_backend_response',
      'HAProxy backend response time',
      'How long the server took to send its headers.',
      { unit: 'millisecond' },
    ),
  ],
};
