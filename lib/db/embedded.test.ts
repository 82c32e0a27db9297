import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it, vi } from 'vitest';
import { startScript } from '@/test/child-script';
import { describeDatabase } from '@/test/database-suite';
import { temporaryFolder } from '@/test/temporary-folder';
import { listAnswers } from './answers';
import { connect } from './connect';

const settings = { dataDir: mkdtempSync(join(tmpdir(), 'basset-test-')), databaseUrl: null };
afterAll(() => rmSync(settings.dataDir, { recursive: true }));

describeDatabase(settings);

it('refuses a folder that another process has open', async () => {
  await startScript('test/save-until-killed.ts', settings).waitForMessages(1);
  await expect(connect(settings)).rejects.toThrow(
    `${settings.dataDir} (BASSET_DATA_DIR): another Basset process is using it.`,
  );
});

it('starts afresh after a kill during creation', async () => {
  const fresh = { dataDir: temporaryFolder(), databaseUrl: null };
  const child = startScript('test/save-until-killed.ts', fresh);
  await vi.waitUntil(() => existsSync(join(fresh.dataDir, 'postgres.unfinished', 'PG_VERSION')), {
    timeout: 50_000,
    interval: 2,
  });
  await child.kill();

  const { db, close } = await connect(fresh);
  expect(await listAnswers(db, { limit: 1 })).toEqual([]);
  await close();
}, 120_000);

it('names the setting when the folder cannot be made', async () => {
  const dataDir = join(temporaryFolder(), 'file');
  writeFileSync(dataDir, '');
  await expect(connect({ dataDir, databaseUrl: null })).rejects.toThrow(/BASSET_DATA_DIR.*EEXIST/);
});
