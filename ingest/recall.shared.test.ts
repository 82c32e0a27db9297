import { beforeAll, expect, it } from 'vitest';
import { missesOf } from '@/bench/doc-questions';
import { openRetriever } from '@/lib/retrieval/open-retriever';
import { readSettings } from '@/lib/settings';
import { sharedPath } from '@/test/shared-files';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { builtinEntries } from './builtin-entries';
import { crawl } from './crawl/crawl';
import { selectChunks } from './duplicates';
import { chunkEntry } from './entry';
import { extractPage } from './extract/extract';

let retriever;

async function pagesIn(folder) {
  const pages = [];
  const options = { allowPrivate: false, datadogUrl: 'http://127.0.0.1' };
  for await (const event of crawl({ kind: 'path', path: sharedPath(folder) }, options)) {
    if (event.type !== 'page') continue;
    const id = decodeURIComponent(event.page.url);
    const page = extractPage(event.page);
    const chunks = page.chunks.map((it, position) => ({
      ...it,
      position,
      id: `${id}:${position}`,
    }));
    pages.push({ ...page, id, location: id, sourceId: folder, chunks });
  }
  return pages;
}

// Nothing is embedded, which would take minutes: bench/recall.ts measures the other two modes.
beforeAll(async () => {
  const pages = [...(await pagesIn('datadog-docs')), ...(await pagesIn('scraped-pages'))];
  const { indexed, supersededBy } = selectChunks(pages);
  const ingested = pages.flatMap((page) =>
    page.chunks
      .filter(({ id }) => indexed.has(id))
      .map((it) => chunkEntry({ ...page, supersededBy: supersededBy.get(page.id) ?? null }, it)),
  );
  const entries = [...(await builtinEntries()), ...ingested].map((it) => ({ ...it, gist: null }));
  const dataDir = mkdtempSync(join(tmpdir(), 'basset-test-'));
  const settings = readSettings({ BASSET_DATA_DIR: dataDir });
  retriever = await openRetriever(settings, () => Promise.resolve(entries));
  return async () => {
    await retriever.close();
    rmSync(dataDir, { recursive: true });
  };
}, 600_000);

const search = (text, limit = 5) => retriever.search(text, { limit, mode: 'sparse' });
const pagesFor = async (text, limit = 5) => (await search(text, limit)).map((hit) => hit.pageId);

it.each([
  ['tuned', 0.85],
  ['identifiers', 1],
])('finds the %s set by keyword with a recall@5 of at least %d', async (set, least) => {
  const { recall, misses } = await missesOf(set, pagesFor);
  expect(recall, misses.join('\n')).toBeGreaterThanOrEqual(least);
});

it('puts a chunk that has the identifier on top', async () => {
  const { total } = await missesOf('identifiers', async (identifier) => {
    const [{ title, heading, text }] = await search(identifier);
    const name = identifier.replace(/^\W+|\W+$/g, '').toLowerCase();
    expect(`${title} ${heading} ${text}`.toLowerCase()).toContain(name);
    return [];
  });
  expect(total).toBeGreaterThan(0);
});

it.each(['log search syntax', 'escape special characters in a log search', 'log search wildcards'])(
  'ranks the current page above its 2019 version for %j',
  async (text) => {
    const versions = (await pagesFor(text, 50)).filter((id) => id.includes('logs/explorer/search'));
    expect(versions[0]).toContain('documentation-current');
    expect(versions).toContainEqual(expect.stringContaining('documentation-2019'));
  },
);

it.each([
  ['EC2 instance launched after an AMI search by name with no owner', 'siem-rule-ami-search.txt'],
  ['which RUM sessions are retained', 'rum-retention-filters.txt'],
  ['how do I mute alerts over the weekend', 'downtime'],
  ['composite moni', 'composite.md'],
  ['rehydarte logs', 'rehydrating.md'],
])('finds the page for %j', async (text, page) => {
  expect(await pagesFor(text)).toContainEqual(expect.stringContaining(page));
});
