import { expect, test } from 'vitest';
import { logCatalog } from '@/lib/catalog/logs';
import { isLogSearch, mayHoldLogSearches, searchesInBlock } from './example-searches';

test.each([
  'service:web status:error',
  '@http.status_code:[400 TO 499]',
  '@http.status_code:{400 TO 499}',
  '@duration:>=100 @size:<5',
  '-CIDR(@network.client.ip,10.0.0.0/8)',
  'env:(prod OR test) "timed out"',
])('%s is a log search', (text) => {
  expect(isLogSearch(text, logCatalog)).toBe(true);
});

test.each([
  'avg:system.cpu.user{env:prod}',
  'service: web',
  'service:<SERVICE_NAME>',
  'key:value',
  'localhost:8080',
  'https://example.com/@a:b',
  '@http.status_code',
  '{"service":"web"}',
  'DD_TAGS=env:prod',
  'rule %{word:service}',
  'SELECT * FROM logs',
  'service:web AND (',
])('%s is not', (text) => {
  expect(isLogSearch(text, logCatalog)).toBe(false);
});

test.each([
  ['env:prod\n\nstatus:error', '', ['env:prod', 'status:error']],
  ['env:prod', 'yaml', []],
  ['tags\nenv:prod', '', []],
  ['timeout\nenv:prod', 'query', ['env:prod']],
])('the block %j in %j holds %j', (code, language, searches) => {
  expect(searchesInBlock(code, language, logCatalog)).toEqual(searches);
});

test.each([
  ['logs', 'Search syntax', true],
  ['rum', 'Search syntax', false],
  ['monitors', 'Downtimes', false],
  ['monitors', 'Log monitor', true],
  ['other', 'Payments runbook', true],
  ['other', 'Trace search', false],
])('in %s, under %j: %s', (topic, headings, expected) => {
  expect(
    mayHoldLogSearches({ url: 'https://wiki.example/', title: '', heading: headings, topic }),
  ).toBe(expected);
});

test('Datadog’s pages on other products hold none', () => {
  const url = 'https://docs.datadoghq.com/events/';
  expect(mayHoldLogSearches({ url, title: 'Events', heading: 'Search', topic: 'other' })).toBe(
    false,
  );
});
