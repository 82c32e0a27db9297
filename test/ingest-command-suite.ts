import { dirname } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { startEmbeddingServer } from './embedding-server';
import {
  article,
  environment,
  finds,
  heldPage,
  startIngest,
  startPortal,
  startWiki,
  untilIndexed,
  wikiOf,
} from './library-fixtures';

/** A site whose second page is served only when the test says so. */
export async function slowWiki(first: string, second: string) {
  const late = heldPage(article(second));
  return {
    ...(await startWiki({ '/a.md': article(first), '/b.md': late.reply })),
    serve: late.serve,
  };
}

/** What `npm run ingest` must do on any database, each time as a real process. */
export function describeIngestCommand(storage: Record<string, string>) {
  describe('npm run ingest', { timeout: 180_000 }, () => {
    let embedder, env;
    beforeAll(async () => {
      embedder = await startEmbeddingServer();
      env = environment(embedder.url, storage);
    });
    afterAll(() => embedder.close());
    const says = (code: number, text: string) => ({ code, output: expect.stringContaining(text) });

    async function startHalfway(site) {
      const run = startIngest([site.url], env);
      await run.untilSays('1 of 2 pages');
      return run;
    }

    it('works alone, and makes no embedding call on an unchanged second run', async () => {
      const cwd = dirname(wikiOf({ 'a.md': article('lorikeet'), 'empty.md': '' }));
      const run = (...args) => startIngest(args, env, cwd).ended;
      expect(await run('wiki')).toEqual(
        says(0, '(1 added, 1 failed)\n  Failed file:///wiki/empty.md: It is empty.'),
      );
      expect(embedder.takeInputs()).toContainEqual(expect.stringContaining('lorikeet'));
      expect(await run('./wiki/')).toEqual(says(0, '1 unchanged'));
      expect(embedder.requests).toEqual([]);
      expect(await run('--remove', 'wiki')).toEqual(says(0, 'Removed wiki.'));
    });

    it('resumes after kill -9, on the next run', async () => {
      const site = await slowWiki('rosella', 'currawong');
      await (await startHalfway(site)).kill('SIGKILL');
      site.serve();
      expect(await startIngest([site.url], env).ended).toEqual(says(0, '(1 added, 1 unchanged)'));
    });

    it('resumes after kill -9, when the portal next starts', async () => {
      const site = await slowWiki('budgie', 'cockatoo');
      await (await startHalfway(site)).kill('SIGKILL');
      site.serve();
      embedder.takeInputs();
      const portal = await startPortal(env);
      await untilIndexed(portal);
      expect((await portal.library.listSources()).at(-1).lastRun).toMatchObject({
        added: 1,
        unchanged: 1,
      });
      expect(await finds(portal, 'cockatoo')).toHaveLength(1);
      expect(embedder.takeInputs()).toHaveLength(2);
    });

    it('hands its job to a running portal, with its own address for Datadog’s site', async () => {
      const portal = await startPortal(env);
      const site = await startWiki({
        '/logs/a.md': article('kookaburra'),
        '/monitors/b.md': article('magpie'),
      });
      const run = (...args) => startIngest(args, { ...env, BASSET_DOCS_URL: site.base }).ended;
      expect(await run('--topic', 'logs')).toEqual(says(0, 'Handed to the Basset that is running'));
      expect(await portal.health()).toMatchObject({ indexing: false });
      expect(await finds(portal, 'kookaburra')).toHaveLength(1);
      expect(await finds(portal, 'magpie')).toEqual([]);
      await run('--topic', 'monitors');
      expect(await run('--list')).toEqual(
        says(0, 'Datadog documentation (logs, monitors): 2 pages'),
      );
    });

    it('cancels the portal’s job on Ctrl-C', async () => {
      const portal = await startPortal(env);
      const run = await startHalfway(await slowWiki('ibis', 'heron'));
      expect(await run.kill('SIGINT')).toEqual(says(130, 'The pages read so far are kept'));
      await untilIndexed(portal);
      expect((await portal.library.listSources()).at(-1)).toMatchObject({
        pages: 1,
        lastRun: { outcome: 'cancelled' },
      });
    });

    it('gives way to a portal that starts, and follows the job to its end', async () => {
      const site = await slowWiki('petrel', 'albatross');
      const run = await startHalfway(site);
      const portal = await startPortal(env);
      expect(await finds(portal, 'petrel')).toHaveLength(1);
      site.serve();
      expect(await run.ended).toEqual(says(0, '2 pages, 2 chunks'));
      expect(await finds(portal, 'albatross')).toHaveLength(1);
    });

    it('takes over from a portal that stops', async () => {
      const portal = await startPortal(env);
      const site = await slowWiki('curlew', 'plover');
      const run = await startHalfway(site);
      await portal.close();
      site.serve();
      expect(await run.ended).toEqual(says(0, '2 pages, 2 chunks'));
    });

    it('exits with 1 when embedding fails, and finishes it on the next run', async () => {
      const wiki = wikiOf({ 'a.md': article('cassowary') });
      embedder.intercept(() => ({ status: 401 }));
      expect(await startIngest([wiki], env).ended).toEqual(says(1, 'Embedding did not finish.'));
      embedder.intercept();
      embedder.takeInputs();
      expect(await startIngest([wiki], env).ended).toEqual(says(0, '1 unchanged'));
      expect(embedder.takeInputs()).toEqual([expect.stringContaining('cassowary')]);
    });

    it('resumes embedding at once beside a portal, even if a search has failed too', async () => {
      const portal = await startPortal(env);
      await untilIndexed(portal);
      const wiki = wikiOf({ 'a.md': article('bowerbird') });
      embedder.intercept(() => ({ status: 401 }));
      expect(await startIngest([wiki], env).ended).toEqual(says(1, 'Run this again to resume.'));
      await portal.retriever.search('bowerbird', { limit: 1 });
      embedder.intercept();
      expect(await startIngest([wiki], env).ended).toEqual(says(0, '1 unchanged'));
    });

    it('reports a refused text and the reasons for skips, and exits with 0', async () => {
      const french = '---\nlang: fr\n---\nBonjour.';
      const wiki = wikiOf({
        'a.md': article('pitohui'),
        'b.md': article('lyrebird'),
        'c.md': french,
        'd.md': french,
      });
      embedder.intercept(({ input }) =>
        input.join().includes('pitohui') ? { status: 400 } : undefined,
      );
      const { code, output } = await startIngest([wiki], env).ended;
      embedder.intercept();
      expect(code).toBe(0);
      expect(output).toContain('(2 added, 2 skipped)\n  Skipped 2: It is not in English.');
      expect(output).toContain('1 chunk, which only keywords will find:\n  file:///wiki/a.md');
    });

    it('exits with 1 when a source yields nothing', async () => {
      const site = await startWiki({ '/sitemap.xml': 403 });
      expect(await startIngest([site.url], env).ended).toEqual(says(1, '403'));
    });
  });
}
