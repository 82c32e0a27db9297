import { randomBytes } from 'node:crypto';
import pg from 'pg';
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { sampleDraft } from '@/test/database';
import { describeDatabase } from '@/test/database-suite';
import { findAnswer, saveAnswer } from './answers';
import { connect } from './connect';

const serverUrl = process.env.DATABASE_URL;
if (!serverUrl) throw new Error('Set DATABASE_URL to a server where tests may create databases.');

const admin = new pg.Pool({ connectionString: serverUrl });
const name = `basset_test_${randomBytes(6).toString('hex')}`;

function settingsFor(database: string) {
  const url = new URL(serverUrl);
  url.pathname = database;
  return { databaseUrl: url.href, dataDir: '' };
}

beforeAll(() => admin.query(`create database ${name}`));
afterAll(async () => {
  await admin.query(`drop database ${name} with (force)`);
  await admin.end();
});

it('migrates an empty database once when instances start together', async () => {
  const instances = await Promise.all([1, 2, 3].map(() => connect(settingsFor(name))));
  for (const { close } of instances) onTestFinished(close);
  const answer = await saveAnswer(instances[0].db, sampleDraft());
  expect(await findAnswer(instances[2].db, answer.id)).toEqual(answer);
});

describeDatabase(settingsFor(name));

it('recovers when the server drops its connections', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
  onTestFinished(() => warn.mockRestore());
  const { db, close } = await connect(settingsFor(name));
  onTestFinished(close);
  const answer = await saveAnswer(db, sampleDraft());

  await admin.query('select pg_terminate_backend(pid) from pg_stat_activity where datname = $1', [
    name,
  ]);
  await vi.waitUntil(() => warn.mock.calls.length > 0, { timeout: 30_000 });
  expect(await findAnswer(db, answer.id)).toEqual(answer);
});

it('names the setting when it cannot connect', async () => {
  await expect(connect(settingsFor(`${name}_absent`))).rejects.toThrow(
    `Cannot open the database in DATABASE_URL: database "${name}_absent" does not exist`,
  );
});
