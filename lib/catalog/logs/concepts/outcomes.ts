import type { Concept } from '../../types';
import { each } from './each';

const LOGIN = [
  'login',
  'log in',
  'logon',
  'log on',
  'sign in',
  'signin',
  'sign on',
  'authentication',
  'authenticate',
];
const EVENT_CUES = [...LOGIN, 'auth', 'event', 'outcome', 'logout'];
const FAILED = ['fail', 'failure', 'unsuccessful'];

/** Sign-ins, and failure and success in general. */
export const outcomeConcepts: Concept[] = [
  {
    meaning: 'authentication attempts',
    query: '@evt.name:authentication',
    phrases: [...LOGIN, ...each(['auth'], ['attempt', 'event', 'log'])],
  },
  {
    meaning: 'failed authentication attempts',
    query: '@evt.name:authentication @evt.outcome:failure',
    phrases: [
      ...each(['failed', 'unsuccessful'], LOGIN),
      ...each(LOGIN, ['failure']),
      'failed auth',
      'auth failure',
      'auth fail',
      'bad login',
      'rejected login',
      'invalid login',
      ...each(['could not', 'can not', 'unable to', 'failed to'], LOGIN),
    ],
  },
  {
    meaning: 'successful authentication attempts',
    query: '@evt.name:authentication @evt.outcome:success',
    phrases: [...each(['successful'], LOGIN), 'successful auth', 'auth success'],
  },
  {
    meaning: 'failed events',
    query: '@evt.outcome:failure',
    phrases: [
      ...FAILED,
      'rejected',
      'denied',
      'not succeed',
      'not successful',
      'not work',
      'not go through',
    ],
    cues: EVENT_CUES,
  },
  {
    meaning: 'successful events',
    query: '@evt.outcome:success',
    phrases: [
      'successful',
      'successfully',
      'succeed',
      'success',
      'worked',
      'went through',
      'managed to',
    ],
    cues: EVENT_CUES,
  },
  {
    meaning: 'errors',
    query: 'status:error',
    phrases: FAILED,
    supersededBy: ['@http.status_code', '@dns.flags.rcode', '@evt.outcome', '@error.kind'],
    assumption: 'A failure is a log with `status:error`.',
  },
  {
    meaning: 'errors',
    query: 'status:error',
    phrases: ['exception'],
    supersededBy: ['@error.'],
    assumption: 'An exception is a log with `status:error`.',
  },
  {
    meaning: 'critical and emergency logs',
    query: 'status:(critical OR emergency)',
    phrases: ['fatal', 'fatal error'],
    assumption: 'Datadog has no fatal status; such logs arrive as `emergency` or `critical`.',
  },
  {
    meaning: 'logouts',
    query: '@evt.name:logout',
    phrases: ['logout', 'log out', 'sign out', 'signout'],
    assumption: 'A logout is an event named `logout`.',
  },
  { meaning: 'alert-level logs', query: 'status:alert', phrases: ['alert log'] },
];
