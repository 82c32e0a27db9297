import { PRIVATE_NETWORKS } from '../networks';
import type { Concept, VagueTerm } from '../types';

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

const each = (adjectives: string[], nouns: string[]) =>
  adjectives.flatMap((adjective) => nouns.map((noun) => `${adjective} ${noun}`));

const privateAt = (attribute: string) => `CIDR(${attribute},${PRIVATE_NETWORKS.join(',')})`;
const PRIVATE_ASSUMPTION = `Internal means the private networks: ${PRIVATE_NETWORKS.join(', ')}.`;
const INTERNAL = each(['internal', 'private', 'rfc1918', 'rfc 1918'], ADDRESS);
const EXTERNAL = each(['external', 'public', 'outside'], ADDRESS);
const OUR_NETWORK = ['the network', 'our network', 'the private network', 'the internal network'];

/** A symptom that no standard attribute holds, so it is searched for in the message. */
function symptom(text: string): Concept {
  const query = text.includes(' ') ? `"${text}"` : text;
  return {
    meaning: `logs that mention “${text}”`,
    query,
    phrases: [text],
    assumption: `Searched the message text for \`${query}\`; logs that word it otherwise are left out.`,
  };
}

export const commonConcepts: Concept[] = [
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

  {
    meaning: 'successful requests',
    query: '@http.status_code:[200 TO 299]',
    phrases: ['successful', 'successfully', 'succeed', 'success'],
    assumption: 'A successful request is one with a 2xx response.',
  },
  {
    meaning: 'redirects',
    query: '@http.status_code:[300 TO 399]',
    phrases: ['redirect', 'redirection'],
  },
  {
    meaning: 'permanent redirects',
    query: '@http.status_code:(301 OR 308)',
    phrases: ['permanent redirect'],
  },
  {
    meaning: 'temporary redirects',
    query: '@http.status_code:(302 OR 307)',
    phrases: ['temporary redirect'],
  },
  {
    meaning: 'client errors',
    query: '@http.status_code:[400 TO 499]',
    phrases: [
      'client error',
      'client side error',
      'client side failure',
      'client side http failure',
      'client side http error',
    ],
  },
  {
    meaning: 'server errors',
    query: '@http.status_code:[500 TO 599]',
    phrases: [
      'server error',
      'server side error',
      'server side failure',
      'server side http failure',
      'server side http error',
    ],
  },
  {
    meaning: 'client and server errors',
    query: '@http.status_code:[400 TO 599]',
    phrases: ['http error', 'error response', 'client or server error', 'client and server error'],
  },
  {
    meaning: 'health checks',
    query: '@http.url_details.path:/health*',
    phrases: ['health check', 'healthcheck'],
    assumption: 'A health check is a request whose path starts with `/health`.',
  },
  {
    meaning: 'requests from bots',
    query: '@http.useragent:(*bot* OR *Bot*)',
    phrases: ['bot', 'crawler'],
    assumption: 'A bot is a client with “bot” in its user agent.',
  },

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

  ...[
    'timeout',
    'timed out',
    'out of memory',
    'OOM',
    'OOMKilled',
    'segfault',
    'segmentation fault',
    'disk full',
    'no space left',
    'no space left on device',
    'retry',
    'crash',
    'deadlock',
    'SSL',
    'TLS',
    'certificate',
    'handshake',
    'disk',
    'memory',
    'CPU',
    'socket',
    'heartbeat',
    'deprecated',
    'deprecation',
    'panic',
    'connection refused',
    'connection reset',
    'connection reset by peer',
    'broken pipe',
    'permission denied',
    'access denied',
    'deadline exceeded',
    'too many connections',
    'too many open files',
    'certificate expired',
    'circuit breaker',
    'stack overflow',
  ].map(symptom),
];

export const vagueTerms: VagueTerm[] = [
  {
    phrases: [
      'slow',
      'slowest',
      'slowly',
      'sluggish',
      'laggy',
      'long running',
      'high latency',
      'too long',
      'forever',
    ],
    question: 'How slow is slow?',
    options: ['over 500 ms', 'over 2 seconds', 'over 10 seconds'],
    appends: true,
    settledBy: ['@duration'],
  },
  {
    phrases: ['fast', 'quick', 'fastest', 'low latency'],
    question: 'How fast is fast?',
    options: ['under 10 ms', 'under 100 ms', 'under 1 second'],
    appends: true,
    settledBy: ['@duration'],
  },
  {
    phrases: ['large', 'big', 'huge', 'heavy', 'oversized', 'largest', 'biggest', 'massive'],
    question: 'How large is large?',
    options: ['over 100 kB', 'over 1 MB', 'over 100 MB'],
    appends: true,
    settledBy: [
      '@network.bytes_written',
      '@network.bytes_read',
      '@dns.answer.size',
      '@dns.question.size',
    ],
  },
  {
    phrases: ['small', 'tiny'],
    question: 'How small is small?',
    options: ['under 100 bytes', 'under 1 kB'],
    appends: true,
    settledBy: ['@network.bytes_written', '@network.bytes_read'],
  },
  {
    phrases: [
      'problem',
      'down',
      'dead',
      'hanging',
      'stuck',
      'flaky',
      'acting up',
      'on fire',
      'outage',
      'issue',
      'trouble',
      'wrong',
      'broken',
      'broke',
      'bad',
      'weird',
      'strange',
      'odd',
      'unusual',
      'abnormal',
      'anomaly',
    ],
    settledBy: ['status', '@http.status_code', '@duration', '@error.kind', '@evt.outcome'],
    question: 'What kind of trouble are you looking for?',
    options: ['errors', 'warnings and errors', '5xx responses', 'requests over 2 seconds'],
  },
  {
    phrases: ['suspicious', 'attack', 'hacked', 'sketchy', 'shady'],
    settledBy: ['@evt.outcome', '@threat_intel.results.intention'],
    question: 'What kind of activity worries you?',
    options: [
      'failed logins from external IPs',
      '401 or 403 responses',
      'requests from malicious IPs',
    ],
  },
];
