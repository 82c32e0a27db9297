import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { startEmbeddingServer } from '@/test/embedding-server';
import { describeIngestCommand, slowWiki } from '@/test/ingest-command-suite';
import {
  article,
  environment,
  finds,
  startIngest,
  startPortal,
  startWiki,
  until,
} from '@/test/library-fixtures';
import { describeLibrary } from '@/test/library-suite';
import { temporaryFolder } from '@/test/temporary-folder';

const serverUrl = process.env.DATABASE_URL;
if (!serverUrl) throw new Error('Set DATABASE_URL to a server where tests may create databases.');

const admin = new pg.Pool({ connectionString: serverUrl });
const name = `basset_test_${randomBytes(6).toString('hex')}`;
const storage = {
  DATABASE_URL: Object.assign(new URL(serverUrl), { pathname: name }).href,
  BASSET_DATA_DIR: mkdtempSync(join(tmpdir(), 'basset-test-')),
};

beforeAll(() => admin.query(`create database ${name}`));
afterAll(async () => {
  await admin.query(`drop database ${name} with (force)`);
  await admin.end();
  rmSync(storage.BASSET_DATA_DIR, { recursive: true });
});

describeLibrary(storage);
describeIngestCommand(storage);

describe('a portal and a command that share only the database', { timeout: 180_000 }, () => {
  async function startBoth(site) {
    const embedder = await startEmbeddingServer();
    onTestFinished(embedder.close);
    const env = environment(embedder.url, { ...storage, BASSET_INGEST_PRIVATE: 'true' });
    const portal = await startPortal(env);
    const run = startIngest([site.url], { ...env, BASSET_DATA_DIR: temporaryFolder() });
    await run.untilSays('1 of 2 pages');
    const listed = async (url) =>
      (await portal.library.listSources()).find((each) => each.name === url);
    return { portal, run, listed };
  }
  const untilFound = (portal, word) => until(async () => (await finds(portal, word)).length > 0);

  it('see each other’s pages, and read one source at a time', async () => {
    const [site, other] = [
      await slowWiki('marmot', 'vole'),
      await startWiki({ '/a.md': article('shrew') }),
    ];
    const { portal, run, listed } = await startBoth(site);
    await portal.library.addSource({ kind: 'url', url: other.url }, { allowPrivate: true });
    await untilFound(portal, 'marmot');
    expect(await listed(site.url)).toMatchObject({ state: 'reading', progress: { done: 1 } });
    expect(await listed(other.url)).toMatchObject({ state: 'queued' });
    expect(site.requests.filter((path) => path === '/a.md')).toHaveLength(1);

    site.serve();
    expect((await run.ended).code).toBe(0);
    await untilFound(portal, 'vole');
    await untilFound(portal, 'shrew');
  });

  it('let the portal finish the run of a command that was killed', async () => {
    const site = await slowWiki('stoat', 'ferret');
    const { portal, run } = await startBoth(site);
    await run.kill('SIGKILL');
    site.serve();
    await untilFound(portal, 'ferret');
    expect(await finds(portal, 'stoat')).toHaveLength(1);
  });

  it('let the portal cancel the command’s run', async () => {
    const site = await slowWiki('otter', 'mink');
    const { portal, run, listed } = await startBoth(site);
    await portal.library.cancel((await listed(site.url)).id);
    expect(await run.ended).toEqual({
      code: 1,
      output: expect.stringContaining('It was cancelled.'),
    });
  });
});
