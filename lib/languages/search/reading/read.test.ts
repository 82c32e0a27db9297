import fc from 'fast-check';
import { expect, it } from 'vitest';
import { logCatalog } from '@/lib/catalog/logs';
import { match } from './match';
import { humanAmount } from './quantities';
import { read } from './read';

const summaryOf = (text) => read(text, logCatalog).summary;

it.each([
  [
    '@evt.name:authentication @evt.outcome:failure -CIDR(@network.client.ip,10.0.0.0/8,172.16.0.0/12,192.168.0.0/16)',
    'Failed authentication attempts from outside the private networks.',
  ],
  [
    'service:(payment OR payment-service) status:error env:prod @duration:>2000000000',
    'Errors from the payment service in production that took longer than 2 seconds.',
  ],
  ['', 'All logs.'],
  ['-*', 'No logs at all.'],
  ['@duration:>2', 'Logs that took longer than 2 nanoseconds.'],
  ['@service:api', 'Logs where the custom attribute @service is api.'],
  ['@network.client.ip:10.0.0.0/8', 'Logs where the client IP is the text “10.0.0.0/8”.'],
  ['-(@evt.name:authentication)', 'Logs where the event name is not authentication.'],
  ['status:warn OR status:error', 'Warnings and errors.'],
  ['status:error status:warn', 'Errors where the status is warn.'],
  ['source:nginx service:web status:error', 'NGINX errors from the web service.'],
  [
    '@http.method:POST -@http.status_code:(401 OR 403)',
    'POST requests where the HTTP status is neither 401 (Unauthorized) nor 403 (Forbidden).',
  ],
  [
    'disk full -(retry OR debug) -env:prod',
    'Logs outside production that mention “disk” and “full”, and do not mention “retry” or “debug”.',
  ],
  [
    'env:prod status:error OR timeout*',
    'Errors in production; or logs that mention a word that starts with “timeout”.',
  ],
  [
    '-(status:info host:a*) @plan:*',
    'Logs where @plan is present, and either the status is not info or the host does not start with a.',
  ],
  [
    '@id:(1 OR 2 OR 3 OR 4 OR 5 OR 6) $env',
    'Logs where @id is 1, 2, 3, 4 or 2 others, narrowed by the variable $env.',
  ],
  ['@ratio:{1 TO 2]', 'Logs where @ratio is more than 1 but at most 2.'],
  ['(status:error', 'Datadog would reject this query, which seems to ask for errors.'],
  ['('.repeat(100), 'This query cannot be read. This query nests more than 64 levels deep.'],
])('reads %s', (text, summary) => expect(summaryOf(text)).toBe(summary));

it('never drops a clause, and never reads a query like its negation', () => {
  const fields = [
    '',
    'service:',
    'env:',
    'host:',
    'source:',
    'status:',
    '@a:',
    '@http.method:',
    '@usr.name:',
  ];
  const clause = fc.tuple(
    fc.constantFrom('', '-'),
    fc.constantFrom(...fields),
    fc.constantFrom('', '*'),
  );
  const joints = fc.array(fc.constantFrom(' ', ' OR '), { minLength: 4, maxLength: 4 });
  const property = fc.property(
    fc.array(clause, { minLength: 1, maxLength: 4 }),
    joints,
    (clauses, between) => {
      const texts = clauses.map(
        ([sign, field, star], index) => `${sign}${field}word${index}${star}`,
      );
      const query = texts.reduce((left, right, index) => `(${left}${between[index]}${right})`);
      for (const index of clauses.keys()) expect(summaryOf(query)).toContain(`word${index}`);
      expect(summaryOf(`-${query}`)).not.toBe(summaryOf(query));
    },
  );
  fc.assert(property, { seed: 20_261_220, numRuns: 500 });
});

it('ties each clause to its span', () => {
  const text = '-env:prod (@duration:>1500000000 OR timeout)';
  expect(
    read(text, logCatalog).parts.map(({ start, end, meaning }) => [
      text.slice(start, end),
      meaning,
    ]),
  ).toEqual([
    ['-env:prod', 'The environment is not prod'],
    ['@duration:>1500000000', 'Either the duration is more than 1.5 seconds'],
    ['timeout', 'Or the message mentions “timeout”'],
  ]);
});

it.each([
  [750e6, 'nanosecond', '750 milliseconds'],
  [90e9, 'nanosecond', '1.5 minutes'],
  [1234567890, 'nanosecond', 'about 1.2 seconds'],
  [0, 'millisecond', '0 milliseconds'],
  [5e6, 'byte', '5 MB'],
  [2 ** 20, 'byte', '1 MiB'],
])('says %d %ss as %s', (amount, unit, text) => expect(humanAmount(amount, unit)).toBe(text));

it('tells which clause excludes an event, and what the event holds', () => {
  const event = { service: 'shop', duration: 5e8, tags: ['env:prod'] };
  const { matches, clauses } = match(
    'env:prod @duration:>2s @service:shop -env:qa plan:gold',
    { ...event, plan: 'gold' },
    logCatalog,
  );
  expect(matches).toBe(false);
  expect(clauses.map((clause) => [clause.matches, clause.found])).toEqual([
    [true, 'the log’s env is “prod”'],
    [false, 'the log’s @duration is 500000000 (500 milliseconds)'],
    [true, 'the log’s @service is “shop”'],
    [true, 'the log’s env is “prod”'],
    [false, 'the log has no plan, but it has @plan'],
  ]);
});

it('matches on one alternative, and never on a query that Datadog rejects', () => {
  const event = { status: 'warn' };
  expect(match('status:error OR status:warn', event, logCatalog)).toMatchObject({
    matches: true,
    clauses: [{ matches: false }, { matches: true }],
  });
  expect(match('(status:warn', event, logCatalog).matches).toBe(false);
});
