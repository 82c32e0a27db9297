import { datadogSite, htmlPage } from '../test/docs-site';
import { expect, test, testWithSite } from './support/fixtures';
import { INSPECTIONS } from './support/inspections';
import { heldPage, KENNEL_PAGE, WIKI } from './support/wiki';

test('a bad or private address is refused in plain words', async ({ page, sources, site }) => {
  await sources.open();
  await expect(page.getByRole('form')).toContainText('BASSET_INGEST_PRIVATE');
  await sources.add('/var/runbooks');
  await expect(sources.alerts).toHaveText('Enter an address that starts with https:// or http://.');
  await expect(sources.address).toHaveValue('/var/runbooks');
  await expect(sources.rows).toHaveCount(1);

  await sources.add(`${site.url}/private/`);
  const source = sources.row('/private');
  await expect(source.root).toContainText('127.0.0.1 is a private address');
  await expect(source.state).toHaveText('Failed');
  expect(site.requests.filter(({ path }) => path.startsWith('/private'))).toEqual([]);
  await source.remove();
});

testWithSite.describe('a team wiki', () => {
  testWithSite.describe.configure({ mode: 'serial' });

  testWithSite(
    'is added with progress, and its failures have reasons',
    async ({ page, sources, site }) => {
      const kennel = heldPage(KENNEL_PAGE);
      Object.assign(site.routes, WIKI, { '/wiki/kennel.md': kennel.handler });
      await sources.open();
      await expect(page.getByRole('region', { name: 'Search index' })).toContainText(
        /Embedded.*bm25/i,
      );
      await sources.add(`${site.url}/wiki/`);

      const wiki = sources.row('/wiki');
      await expect(wiki.state).toHaveText('Reading');
      await expect(wiki.progress).toHaveAttribute('aria-valuetext', '4 of 5 pages');
      await expect(wiki.root).toContainText(/left/);
      kennel.release();
      await expect(wiki.root).toContainText('4 added, 1 failed');
      await wiki.root.getByText('1 page could not be read').click();
      await expect(wiki.root.getByRole('listitem')).toContainText(/\/wiki\/locked.*403/);
    },
  );

  testWithSite(
    'is searchable, and only its log search is offered for explaining',
    async ({ page, docs, site }) => {
      await docs.open();
      await page
        .getByRole('combobox', { name: 'Source' })
        .selectOption({ label: `${new URL(site.url).host}/wiki` });
      await docs.search('errors of hounds pulling');
      await expect(docs.results.filter({ hasText: 'Built-in' })).toHaveCount(0);
      await expect(docs.results.getByRole('cell').locator('mark')).toHaveText(['hound', 'pulls']);
      await docs.results.getByRole('link', { name: 'Finding escapes' }).click();
      await expect(docs.reader.getByRole('button')).toHaveAccessibleName(
        'Explain this: service:kennel status:error',
      );

      await docs.open('/docs?view=attributes&origin=ingested');
      await expect(docs.attributes).toHaveText([
        /collar_colour.*Ingested/,
        /leash_tension.*number/,
      ]);
    },
  );

  testWithSite(
    'teaches its facets to questions and to the editor',
    async ({ page, app, answer, site }) => {
      await app.open();
      await app.ask('leash tension above 40');
      await expect(answer.editor).toHaveText('@kennel.leash_tension:>40');
      const link = app.sources.getByRole('link', { name: `Read on ${new URL(site.url).host}` });
      await expect(link.first()).toHaveAttribute('href', `${site.url}/wiki/kennel.md#facets`);

      await answer.editor.getByText('@kennel.leash_tension').hover();
      await expect(page.getByRole('tooltip')).toContainText('How hard the hound pulls.');
      await answer.editor.press('End');
      await answer.editor.pressSequentially(' @kennel.col');
      await page.getByRole('option', { name: /@kennel\.collar_colour/ }).click();
      await expect(answer.editor).toContainText(':>40 @kennel.collar_colour');
    },
  );

  testWithSite('cannot run, load or link to anything with its markup', async ({ page, docs }) => {
    for (const [search, shown] of [
      ['marmot burrow', 'The marmot burrow is at <img src=x onerror=window.attacked=1>'],
      ['marmot whistles', "<script>window.attacked = 'marmot'</script>"],
    ]) {
      await docs.open(`/docs?q=${search}`);
      await docs.input.press('Enter');
      await expect(docs.reader).toContainText(shown);
      const live = 'img, script, iframe, [onclick], a:not([href^="/"], [href^="http"])';
      await expect(page.getByRole('main').locator(live)).toHaveCount(0);
      expect(await page.evaluate(() => 'attacked' in window)).toBe(false);
    }
  });

  for (const { name, prepare, inspect } of INSPECTIONS) {
    testWithSite(name, async ({ page, docs, sources }) => {
      await prepare(page);
      await docs.open();
      await inspect(page, 'empty');
      await docs.search('kennel logs collar');
      await inspect(page, 'results');
      await docs.input.press('Enter');
      await expect(docs.currentChunk).toBeInViewport();
      await inspect(page, 'page');
      await docs.show('Compare');
      await inspect(page, 'compare');
      await docs.open('/docs?view=attributes&q=status+code');
      await inspect(page, 'attributes');

      await sources.open();
      const wiki = sources.row('/wiki');
      await wiki.root.getByText('could not be read').click();
      await inspect(page, 'sources');
      await wiki.button('Remove').click();
      await inspect(page, 'confirmation');
    });
  }

  testWithSite(
    'is refreshed, and removed once that is confirmed',
    async ({ page, sources, docs, site }) => {
      site.routes['/wiki/kennel.md'] = `${KENNEL_PAGE}\n## Grooming\n\nBrush the quokka weekly.\n`;
      await sources.open();
      const wiki = sources.row('/wiki');
      await wiki.button('Refresh').click();
      await expect(wiki.root).toContainText('1 updated, 3 unchanged');
      await wiki.button('Remove').click();
      await wiki.dialogButton('Keep it').click();
      await docs.open('/docs?q=quokka');
      await expect(docs.results.first()).toContainText('Brush the quokka weekly.');

      await sources.open();
      await wiki.remove();
      await docs.open('/docs?q=quokka');
      await expect(docs.results.filter({ hasText: 'quokka' })).toHaveCount(0);
      await docs.open('/docs?view=attributes&q=@kennel');
      await expect(page.getByText('No attribute matches')).toBeVisible();
    },
  );
});

testWithSite(
  'one button reads Datadog’s topics, and integrations are opted into',
  async ({ page, sources, site }) => {
    const pages = ['/logs/explorer/', '/monitors/downtimes/', '/integrations/nginx/'];
    Object.assign(site.routes, datadogSite(Object.fromEntries(pages.map((path) => [path, {}]))));
    await sources.open();
    await expect(page.getByRole('checkbox', { name: 'Integrations' })).not.toBeChecked();
    await page.getByRole('checkbox', { name: 'Monitors' }).uncheck();
    await page.getByRole('button', { name: 'Add Datadog’s documentation' }).click();
    const datadog = sources.row('Datadog');
    await expect(datadog.root).toContainText('1 added');

    await page.getByRole('checkbox', { name: 'Monitors' }).check();
    await page.getByRole('button', { name: 'Add more topics' }).click();
    await expect(datadog.root).toContainText('1 added, 1 unchanged');
    expect(site.requests.filter(({ path }) => path.startsWith('/integrations'))).toEqual([]);
    await datadog.remove();
  },
);

testWithSite(
  'a run from the command line shows live, and can be cancelled',
  async ({ sources, site, libraryServer }) => {
    const slow = heldPage(htmlPage('Slow'));
    Object.assign(site.routes, {
      '/notes/': htmlPage('Notes', 'slow'),
      '/notes/slow': slow.handler,
    });
    await sources.open();
    const command = Promise.allSettled([libraryServer.ingest(`${site.url}/notes/`)]);

    const notes = sources.row('/notes');
    await expect(notes.progress).toHaveAttribute('aria-valuetext', '1 of 2 pages', {
      timeout: 30_000,
    });
    await notes.button('Cancel').click();
    await expect(notes.state).toHaveText('Cancelled', { timeout: 30_000 });
    await expect(notes.root).toContainText('1 page ·');
    slow.release();
    await command;
    await notes.remove();
  },
);
