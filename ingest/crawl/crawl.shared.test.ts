import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { crawled, serve } from '@/test/crawl-harness';
import { datadogSite, staticFolder } from '@/test/docs-site';
import { sharedPath } from '@/test/shared-files';
import { DEFAULT_TOPICS } from './origin';

const root = sharedPath('datadog-docs');
const files = readdirSync(root, { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .sort();
const contentOf = (name) => readFileSync(join(root, name), 'utf8');

/** The files that `pattern` matches, by the path at which they would be published. */
const published = (pattern, path) =>
  files.filter((name) => pattern.test(name)).map((name) => [name.replace(pattern, path), name]);

async function crawlAsDatadog(pages, topics) {
  const content = pages.map(([path, name]) => [path, { markdown: contentOf(name) }]);
  const site = await serve(datadogSite(Object.fromEntries(content)));
  return crawled({ kind: 'datadog', topics }, { datadogUrl: site.url });
}

test('reads every page of the corpus as a folder', async () => {
  const { read, complete } = await crawled({ kind: 'path', path: root });
  expect(files.length).toBeGreaterThan(800);
  expect(read).toEqual(files.map((name) => join(root, name)));
  expect(complete).toBe(true);
});

test('reads every page from a static file server, and downloads none twice', async () => {
  const site = await serve(staticFolder(root));
  const first = await crawled(site.url);
  expect(first.read).toEqual(files.map((name) => `/${name}`));
  expect(first.complete).toBe(true);
  for (const name of files) {
    expect(String(first.known(`${site.url}/${name}`).bytes)).toBe(contentOf(name));
  }
  expect((await crawled(site.url, { known: first.known })).unchanged).toEqual(first.read);
  expect(site.requests.filter(({ status }) => status === 304)).toHaveLength(files.length);
});

test("reads the default topics from a site in the shape of Datadog's", async () => {
  const pagesOf = (age) =>
    published(new RegExp(`^documentation-${age}/content/en(/.*?)(/_index)?\\.md$`), '$1/');
  const current = pagesOf('current');
  const { read, complete } = await crawlAsDatadog([...pagesOf(2019), ...current], DEFAULT_TOPICS);
  expect(current).toHaveLength(8);
  expect(read).toEqual(expect.arrayContaining(current.map(([path]) => path)));
  expect(read.filter((path) => /^\/(tracing|synthetics|integrations)\//.test(path))).toEqual([]);
  expect(complete).toBe(true);
});

test('keeps nearly all integrations that ship a log pipeline', async () => {
  const pages = published(/^integrations-core\/([^/]+)\/README\.md$/, '/integrations/$1/');
  const { read } = await crawlAsDatadog(pages, ['integrations']);
  const withPipeline = pages.filter(([, name]) => existsSync(join(root, name, '../assets/logs')));
  const missed = withPipeline.filter(([path]) => !read.includes(path));
  expect(withPipeline.length).toBeGreaterThan(100);
  // A few of their pages do not say that they send logs.
  expect(missed.length / withPipeline.length).toBeLessThan(0.05);
  expect(read.length).toBeLessThan(pages.length);
});
