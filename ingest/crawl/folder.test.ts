import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { crawled, startCrawl } from '@/test/crawl-harness';
import { temporaryFolder } from '@/test/temporary-folder';

function folderOf(files) {
  const path = temporaryFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), content);
  }
  return { origin: { kind: 'path', path }, at: (name) => `${path}/${name}` };
}

test('reads the English documents of a folder and nothing else', async () => {
  const documents = ['a.MD', 'it/b.html', 'licensing.txt', 'notice-period.md'];
  const others = ['.git/a.md', 'node_modules/a.md', 'LICENSE.md', 'LICENSE-MIT.txt', 'a.json'];
  const { origin, at } = folderOf({
    ...Object.fromEntries([...documents, ...others].map((name) => [name, 'Text'])),
    'de.html': '<html lang="de">',
  });
  const { read, pages, complete } = await crawled(origin);
  expect(read).toEqual(documents.map(at));
  expect(new Set(pages.map(({ format }) => format))).toEqual(new Set(['markdown', 'html', 'text']));
  expect(complete).toBe(true);
});

const ENGLISH = 'When the cluster is red, restart the node and check the shards.';
const SPANISH = 'Cuando el disco se llena, borre los registros y reinicie el servicio.';

test.each([
  ['English in es/', { 'es/a.md': ENGLISH, 'es/b.md': 'Text' }, ['es/a.md', 'es/b.md']],
  ['Spanish in es/', { 'es/a.md': ENGLISH, 'es/deep/b.md': SPANISH }, ['es/a.md']],
  ['another script', { 'ja/a.md': 'ログを検索します。' }, []],
  [
    'a folder beside en/',
    { 'content/en/a.md': 'Text', 'content/fr/a.md': ENGLISH },
    ['content/en/a.md'],
  ],
  ['sibling languages', { 'de/a.md': 'Text', 'es/a.md': ENGLISH }, ['es/a.md']],
  [
    'a declared language',
    { 'de/a.md': '---\nlang: en\n---\nText', 'es/a.md': 'Text' },
    ['de/a.md'],
  ],
  [
    'front matter',
    { 'a.md': '---\r\nlang: fr\r\n---\r\nText', 'b.md': '+++\nlocale = "pt_BR"\n+++\nText' },
    [],
  ],
  [
    'what only looks like a language',
    {
      'a.md': '---\nlang: go\n---\nText',
      'b.md': `---\nlang: ts\n---\n${ENGLISH}`,
      'c.md': '---\ntitle: C\n---\nlang: fr',
    },
    ['a.md', 'b.md', 'c.md'],
  ],
])('goes by evidence of the language: %s', async (_, files, read) => {
  const { origin, at } = folderOf(files);
  expect((await crawled(origin)).read).toEqual(read.map(at));
});

test('reads a file that is named, whatever its name', async () => {
  const { at } = folderOf({ '.notes/50% #1.md': 'Text' });
  const { read, pages } = await crawled({ kind: 'path', path: at('.notes/50% #1.md') });
  expect(read).toEqual([at('.notes/50%25%20%231.md')]);
  expect(String(pages[0].bytes)).toBe('Text');
});

test('follows links within the folder once, and none out of it', async () => {
  const { origin, at } = folderOf({ 'z/a.md': 'Text', '.data/b.md': 'Text' });
  symlinkSync(origin.path, at('z/loop'));
  symlinkSync(at('z'), at('alias'));
  symlinkSync(at('.data/b.md'), at('b.md'));
  symlinkSync(folderOf({ secret: 'Text' }).at('secret'), at('out.md'));
  expect(await crawled(origin)).toMatchObject({
    read: [at('b.md'), at('z/a.md')],
    skipped: { [at('out.md')]: expect.stringMatching(/outside the folder/) },
    complete: true,
  });
});

test('a file that cannot be read fails alone', async () => {
  const { origin, at } = folderOf({ 'a.md': 'Text', 'large.md': 'x'.repeat(100) });
  symlinkSync(at('nowhere'), at('broken.md'));
  symlinkSync(at('loop.md'), at('loop.md'));
  const { read, failed, complete } = await crawled(origin, { limits: { pageBytes: 99 } });
  expect(read).toEqual([at('a.md')]);
  expect(Object.keys(failed).sort()).toEqual(['broken.md', 'large.md', 'loop.md'].map(at));
  expect(complete).toBe(true);
});

test('is not complete when a folder vanishes or the page limit is reached', async () => {
  const { origin, at } = folderOf({ 'a.md': 'Text', 'b.md': 'Text' });
  expect((await crawled(origin, { limits: { pages: 1 } })).complete).toBe(false);
  symlinkSync(at('nowhere'), at('folder'));
  expect((await crawled(origin)).complete).toBe(false);
});

test('a second crawl reads only what changed', async () => {
  const { origin, at } = folderOf({ 'same.md': 'Text', 'edited.md': 'Text', 'deleted.md': 'Text' });
  const { known } = await crawled(origin);
  writeFileSync(at('edited.md'), 'Other text');
  rmSync(at('deleted.md'));
  expect(await crawled(origin, { known })).toMatchObject({
    read: [at('edited.md')],
    unchanged: [at('same.md')],
    complete: true,
  });
});

test.each([
  ['missing', /There is no file or folder at .*missing/],
  ['a.pdf', /a\.pdf is not an HTML, Markdown or text file/],
])('says what is wrong with %s', async (name, message) => {
  const { at } = folderOf({ 'a.pdf': '' });
  await expect(crawled({ kind: 'path', path: at(name) })).rejects.toThrow(message);
});

test('gives nothing after an abort', async () => {
  const controller = new AbortController();
  const events = startCrawl(folderOf({ 'a.md': 'Text' }).origin, { signal: controller.signal });
  await events.next();
  controller.abort();
  await expect(events.next()).rejects.toThrow(/aborted/);
});
