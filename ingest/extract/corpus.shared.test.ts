import { readdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { logCatalog } from '@/lib/catalog/logs';
import { extract, textOf } from '@/test/pages';
import { sharedPath } from '@/test/shared-files';
import { selectChunks } from '../duplicates';

const pages = ['datadog-docs', 'scraped-pages']
  .flatMap((folder) =>
    readdirSync(sharedPath(folder), { recursive: true }).map((name) => `${folder}/${name}`),
  )
  .filter((path) => /\.(md|txt)$/.test(path) && !path.endsWith('SOURCES.md'))
  .map((id) => {
    const location = pathToFileURL(sharedPath(id)).href;
    const source = readFileSync(sharedPath(id), 'utf8');
    const page = extract(id.endsWith('.md') ? 'markdown' : 'text', source, { url: location });
    const chunks = page.chunks.map((chunk, at) => ({ ...chunk, id: `${id}:${at}` }));
    return { ...page, id, location, source, chunks };
  });
const chunks = pages.flatMap((page) => page.chunks);
const pageAt = (part) => pages.find(({ id }) => id.includes(part));
const failing = (test) => chunks.filter(test).map(({ id }) => id);
const squeezed = (text) => text.replace(/[\s>]+/g, '');

describe('the shared corpus', () => {
  it('has a title for every page, and chunks for all but lists of links', () => {
    expect(pages).toHaveLength(846);
    expect(pages.filter(({ title }) => /^(readme|index|)$/i.test(title))).toEqual([]);
    expect(
      pages.filter((page) => page.chunks.length === 0 && !page.id.endsWith('_index.md')),
    ).toEqual([]);
  });

  it.each([
    ['shortcodes', /\{\{[<%]|[\ue000\ue001]|xx[xz] tab|^[ >]*[{}] [{}]$/m],
    ['link definitions', /^\\?\[\d+\]: /m],
    ['reading lists', /additional helpful documentation/i],
    ['escapes inside identifiers', /[a-z]\\_[a-z]/],
    ['lost variables and menus', /\{\{\}\}|\p{Script=Hangul}/u],
    ['glued headers', /TypeDe|VariableDe/],
    ['tables without a header', /^\|.*\n(?!\| - )/],
  ])('leaves no %s', (_, pattern) => {
    expect(failing(({ text }) => pattern.test(text))).toEqual([]);
  });

  it('mends what scrapers broke', () => {
    const scraped = chunks.filter(({ id }) => id.startsWith('scraped-pages'));
    const broken = /^[.,;:)]|`\n\n[a-z(&]|^[^|\n].* \|$|\{\{ partial|fillbyfillby/m;
    expect(scraped.filter(({ text }) => broken.test(text) || /^[a-z]/.test(text))).toEqual([]);
    expect(scraped.filter(({ headings }) => /[a-z]The /.test(headings.join()))).toEqual([]);
    expect(textOf(pageAt('graphing-metrics.txt')).match(/^\| `/gm)).toHaveLength(34);
    expect(textOf(pageAt('monitor-variables.txt'))).toContain('| fillby | fillby=avg:');
  });

  it('closes every fence that it opens', () => {
    const fences = (text) => text.match(/^[ >]*(?:(?:-|\d+\.) +)?```/gm)?.length ?? 0;
    expect(failing(({ text }) => fences(text) % 2 === 1)).toEqual([]);
  });

  it('keeps each code block of the current pages whole', () => {
    const current = pages.filter(({ id }) => id.includes('documentation-current'));
    const blocks = current.flatMap((page) =>
      [
        ...page.source.matchAll(/```\w*\n([^]*?)```|code-block lang[^>]*>\}\}([^]*?)\{\{< \/code/g),
      ].map(([, fenced, tagged]) => ({ page, code: squeezed(fenced ?? tagged) })),
    );
    expect(blocks.length).toBeGreaterThan(100);
    const cut = blocks.filter(
      ({ page, code }) => !page.chunks.some(({ text }) => squeezed(text).includes(code)),
    );
    expect(cut.map(({ code }) => code)).toEqual([]);
  });

  it('runs far over the size only for code or a row', () => {
    expect(failing(({ text }) => text.length > 2000 && !/```|^\|/m.test(text))).toEqual([]);
  });

  it('shows every standard attribute, and takes only those of logs', () => {
    const page = pageAt('standard-attributes');
    expect(textOf(page).match(/^\| `/gm)).toHaveLength(231);
    const names = pages.flatMap(({ attributes }) => attributes.map(({ name }) => name));
    expect(names).toEqual(expect.arrayContaining(['@dns.flags.rcode', '@syslog.appname']));
    const families = new Set(logCatalog.attributes.map(({ name }) => name.split('.')[0]));
    expect(names.filter((name) => !families.has(name.split('.')[0]))).toEqual([]);
    expect(names.filter((name) => /^@(view|session|span|host|status)\b/.test(name))).toEqual([]);
  });

  describe('without duplicates', () => {
    const selection = selectChunks(pages);
    const indexed = chunks.filter(({ id }) => selection.indexed.has(id));

    it('is the same in any order', () => {
      expect(selectChunks(pages.toReversed())).toEqual(selection);
    });

    it('prefers the newer versions', () => {
      const newer = (part) => selection.supersededBy.get(pageAt(part).id);
      expect(newer('2019/content/en/logs/explorer/search.md')).toMatch(/current.*search_syntax/);
      expect(newer('rum-data-collected-older')).toMatch(/rum-data-collected\.txt/);
      expect([...selection.supersededBy.keys()].filter((id) => id.includes('-current'))).toEqual(
        [],
      );
    });

    it('drops most copies of boilerplate', () => {
      const count = (list) =>
        list.filter(({ text }) => /^Need help\? Contact \S+ support\S+$/.test(text)).length;
      expect(count(chunks)).toBeGreaterThan(100);
      expect(count(indexed)).toBeLessThan(5);
    });

    it('loses no identifier but those that only repeat a page’s name', () => {
      const identifiers = (list) =>
        new Set(
          list.flatMap(
            ({ text }) =>
              text
                .replace(/\]\(\S+\)/g, '')
                .toLowerCase()
                .match(/\b[a-z]\w+(\.\w+)+/g) ?? [],
          ),
        );
      const kept = identifiers(indexed);
      const titles = pages.map(({ title }) => title.toLowerCase()).join();
      expect(
        [...identifiers(chunks)].filter((it) => !kept.has(it) && !titles.includes(it)),
      ).toEqual([]);
    });
  });
});
