import type { QueryReply } from './replies';

export const EXAMPLES: readonly { request: string; reply: Partial<QueryReply> }[] = [
  {
    request: 'PATCH calls to ledger-api that took more than 1.5 seconds since noon',
    reply: {
      query: 'service:ledger-api @http.method:PATCH @duration:>1500000000',
      intent: 'Find slow updates in ledger-api.',
      timeWords: 'since noon',
    },
  },
  {
    request: 'which hosts log "disk quota exceeded" outside staging',
    reply: {
      query: '"disk quota exceeded" -env:staging',
      intent: 'See which hosts are out of disk quota.',
      groupBy: ['host'],
    },
  },
  {
    request: '401 or 403 for the gold tier, unless from 10.20.0.0/16, right after the deploy',
    reply: {
      query: '@http.status_code:(401 OR 403) @tier:gold -CIDR(@network.client.ip,10.20.0.0/16)',
      intent: 'Find gold-tier customers who were refused access.',
      timeWords: 'right after the deploy',
      assumptions: ['Guessed that the tier is logged as `@tier`.'],
    },
  },
  {
    request: 'big uploads',
    reply: {
      query: null,
      clarification: {
        question: 'How large is big?',
        options: ['requests larger than 1 MB', 'requests larger than 100 MB'],
      },
    },
  },
  {
    request: 'restart the ledger pods',
    reply: { query: null, declined: 'Basset writes searches, and cannot act on your systems.' },
  },
];
