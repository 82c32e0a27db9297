import { homedir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DEFAULT_TOPICS, parseOrigin } from './origin';

test.each([
  ['datadog', { kind: 'datadog', topics: DEFAULT_TOPICS }],
  ['https://docs.datadoghq.com', { kind: 'datadog', topics: DEFAULT_TOPICS }],
  ['Datadog:integrations, LOGS,logs', { kind: 'datadog', topics: ['logs', 'integrations'] }],
  [' HTTPS://Wiki.test/a b#part ', { kind: 'url', url: 'https://wiki.test/a%20b' }],
  ['https://me:pw@wiki.test/', { kind: 'url', url: 'https://me:pw@wiki.test/' }],
  ['../notes/', { kind: 'path', path: '/team/notes' }],
  ['./datadog', { kind: 'path', path: '/team/app/datadog' }],
  ['~/notes', { kind: 'path', path: join(homedir(), 'notes') }],
  ['file:///team/a%20b/', { kind: 'path', path: '/team/a b' }],
])('reads %j', (text, origin) => {
  expect(parseOrigin(text, '/team/app')).toEqual(origin);
});

test.each([
  ['  ', /Give a web address/],
  ['a\nb', /on one line/],
  ['datadog:traces', /"traces" is not a topic/],
  ['ftp://me:pw@wiki.test/', /^A web address must begin with http:\/\/ or https:\/\/\.$/],
  ['https://me:pw@', /^That is not a valid web address\.$/],
  ['file://elsewhere/notes', /not a path on this machine/],
])('rejects %j', (text, message) => {
  expect(() => parseOrigin(text, '/')).toThrow(message);
});
