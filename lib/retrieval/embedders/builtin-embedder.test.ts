import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, it, onTestFinished } from 'vitest';
import { temporaryFolder } from '@/test/temporary-folder';
import { BuiltinEmbedder } from './builtin-embedder';
import { ModelProcess } from './model-process';

const embedder = new BuiltinEmbedder();
afterAll(() => embedder.close());

const similarity = (a, b) => a.reduce((sum, value, at) => sum + value * b[at], 0);

it('puts texts of like meaning together', async () => {
  const query = await embedder.embedQuery('the website is slow');
  const [near, far] = await embedder.embedDocuments([
    'pages take long to load',
    'a wrong password',
  ]);
  expect(query).toHaveLength(512);
  expect(similarity(query, near)).toBeGreaterThan(similarity(query, far));
});

it.each([
  ['nothing', ''],
  ['a NUL', '\0'],
  ['a lone surrogate', '\ud83d'],
  ['other scripts', '🐕 ログ'],
  ['the names of object properties', '__proto__ constructor'],
  ['a megabyte', 'word '.repeat(200_000)],
])('embeds %s', async (_, text) => {
  expect((await embedder.embedQuery(text)).filter(Number.isFinite)).toHaveLength(512);
});

it('answers a query ahead of waiting documents', async () => {
  const order = [];
  await Promise.all([
    embedder.embedDocuments(['one', 'two', 'three']).then(() => order.push('documents')),
    embedder.embedQuery('question').then(() => order.push('query')),
  ]);
  expect(order).toEqual(['query', 'documents']);
});

it('rejects all waiting work when the worker crashes, then starts another', async () => {
  const file = join(temporaryFolder(), 'worker.mjs');
  writeFileSync(
    file,
    `process.on('message', (text) => {
       if (text === 'crash') process.kill(process.pid, 'SIGKILL');
       else process.send({ vector: Float32Array.of(text.length) });
     });`,
  );
  const fragile = new ModelProcess({ script: file, maxLength: 9 });
  onTestFinished(() => fragile.close());

  const outcomes = await Promise.allSettled([
    fragile.embedQuery('crash'),
    fragile.embedDocuments(['a']),
  ]);
  expect(outcomes.map(({ reason }) => reason.message)).toEqual(
    Array(2).fill('The embedding model stopped unexpectedly.'),
  );
  expect(await fragile.embedQuery('fine')).toEqual(Float32Array.of(4));
});
