import { expect, it, vi } from 'vitest';
import { temporaryFolder } from '@/test/temporary-folder';
import { getRuntime } from './runtime';

it('opens once a process, answers before embedding ends, and reports a lost database', async () => {
  vi.stubEnv('BASSET_DATA_DIR', temporaryFolder());
  for (const name of ['DATABASE_URL', 'OPENAI_API_KEY', 'OPENAI_BASE_URL']) vi.stubEnv(name, '');
  const runtime = await getRuntime();

  expect(await runtime.health()).toMatchObject({
    ok: true,
    indexing: true,
    database: { state: 'ready', kind: 'pglite' },
    model: { state: 'off' },
  });
  const [first] = await runtime.retriever.search('CIDR', { limit: 1 });
  expect(first.text).toContain('CIDR(');

  vi.resetModules();
  const secondCopy = await import('./runtime');
  expect(await secondCopy.getRuntime()).toBe(runtime);

  await runtime.close();
  expect(await runtime.health()).toMatchObject({ ok: false, database: { state: 'down' } });
});
