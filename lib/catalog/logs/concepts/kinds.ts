import type { Concept } from '../../types';
import { each } from './each';

/** Kinds of log that are told by which attributes they have. */
export const kindConcepts: Concept[] = [
  {
    meaning: 'database queries',
    query: '@db.statement:*',
    supersededBy: ['@db.', 'source'],
    phrases: [
      ...each(['database', 'db', 'sql'], ['query', 'call', 'statement', 'operation']),
      'sql',
    ],
  },
  {
    meaning: 'DNS lookups',
    query: '@dns.question.name:*',
    supersededBy: ['@dns.'],
    phrases: [
      'dns',
      ...each(['dns'], ['query', 'lookup', 'request', 'question', 'answer', 'response']),
    ],
  },
  {
    meaning: 'syslog messages',
    query: '@syslog.hostname:*',
    phrases: ['syslog'],
    supersededBy: ['@syslog.'],
  },
  { meaning: 'logs with no user', query: '-@usr.id:*', phrases: ['anonymous', 'anonymous user'] },
];
