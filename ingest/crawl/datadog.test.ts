import { expect, test } from 'vitest';
import { crawled, serve } from '@/test/crawl-harness';
import { answers, datadogSite, redirects, serves } from '@/test/docs-site';
import { DEFAULT_TOPICS } from './origin';

const ON_TOPIC = [
  '/ddsql_reference/',
  '/logs/explorer/',
  '/monitors/notify/',
  '/security/default_rules/abc/',
];

async function setUp(change = {}) {
  const site = await serve({
    ...datadogSite({
      ...Object.fromEntries(ON_TOPIC.map((path) => [path, {}])),
      '/logs/explorer/': { markdown: '# Explorer' },
      '/tracing/connect_logs/': {},
      '/integrations/proxy/': { markdown: '# Proxy\n\n#### Log collection' },
      '/integrations/disk/': { markdown: '# Disk\n\n#### Metrics' },
    }),
    ...change,
  });
  const run = (options = {}, topics = DEFAULT_TOPICS) =>
    crawled({ kind: 'datadog', topics }, { datadogUrl: site.url, ...options });
  return { site, run, explorer: `${site.url}/logs/explorer/` };
}

test('reads the English pages on its topics, as Markdown where that is served', async () => {
  const { site, run, explorer } = await setUp();
  const result = await run();
  expect(result).toMatchObject({ read: ON_TOPIC, complete: true });
  expect(result.known(explorer).format).toBe('markdown');
  expect(result.pages.filter(({ format }) => format === 'html')).toHaveLength(3);
  expect(site.asked().filter((path) => /logs|^\/fr\//.test(path))).toEqual(['/logs/explorer.md']);
});

test('reads the integrations that send logs when asked to', async () => {
  const { run } = await setUp();
  expect(await run({}, ['integrations'])).toMatchObject({
    read: ['/integrations/proxy/'],
    skipped: { '/integrations/disk/': 'This integration sends no logs.' },
  });
});

test('downloads no unchanged page', async () => {
  const { site, run } = await setUp();
  const { known } = await run();
  expect(await run({ known })).toMatchObject({ unchanged: ON_TOPIC, complete: true });
  expect(site.requests.filter(({ status }) => status === 304)).toHaveLength(4);
});

test.each([
  ['its Markdown is missing', { '/logs/explorer.md': answers(404) }],
  ['its Markdown fails', { '/logs/explorer.md': answers(500) }],
  ['its Markdown redirects', { '/logs/explorer.md': redirects('/integrations/disk.md') }],
  [
    'its Markdown is an error page',
    { '/logs/explorer.md': serves('Sorry', { 'content-type': 'text/html' }) },
  ],
  ['pages.json is missing', { '/pages.json': answers(404) }],
  ['pages.json is malformed', { '/pages.json': '{' }],
])('reads a page as HTML when %s', async (_, change) => {
  const { run, explorer } = await setUp(change);
  const { known, complete } = await run();
  expect(known(explorer).format).toBe('html');
  expect(complete).toBe(true);
});

test('needs no sitemap index', async () => {
  const { run } = await setUp({ '/sitemap.xml': answers(404) });
  expect(await run()).toMatchObject({ read: ON_TOPIC, complete: true });
});

test.each([404, 500])('is not complete when the English sitemap answers %i', async (status) => {
  const { run } = await setUp({ '/en/sitemap.xml': answers(status) });
  const { failed, complete } = await run();
  expect(failed['/en/sitemap.xml']).toContain(String(status));
  expect(complete).toBe(false);
});

test('is guarded as any other site is', async () => {
  const { site, run } = await setUp();
  expect(await run({ allowPrivate: false })).toMatchObject({ read: [], complete: false });
  expect(site.requests).toEqual([]);
});
