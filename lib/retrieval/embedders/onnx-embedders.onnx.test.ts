import { once } from 'node:events';
import { appendFileSync, cpSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { entryOf, openWith } from '@/test/qdrant/retriever-harness';
import { temporaryFolder } from '@/test/temporary-folder';
import { onnxEmbedder, spladeEmbedder } from './onnx-embedders';

const { BASSET_ONNX_RUNTIME, ONNX_TEST_MODELS: models } = process.env;
if (!BASSET_ONNX_RUNTIME || !models) throw new Error('Run .ci/onnx, which lays out the models.');

const ENTRIES = [
  entryOf('downtime', 'Silence notifications during planned maintenance on Saturday and Sunday.'),
  entryOf('login', 'A wrong password makes the authentication fail.'),
  entryOf('vehicles', 'Cars and trucks drive on the road.'),
];

/** Plays a hub that has the test models under `team/`. */
async function startHub() {
  const paths = [];
  const server = createServer(async ({ url }, response) => {
    paths.push(url);
    const file = join(models, url.replace(/^\/team\/(\w+)\/resolve\/main/, '$1'));
    const bytes = await readFile(file).catch(() => null);
    response.writeHead(bytes ? 200 : 404, { 'Content-Length': bytes?.length ?? 0 }).end(bytes);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return { url: `http://127.0.0.1:${server.address().port}`, paths };
}

async function settle(env) {
  const hub = await startHub();
  const base = { BASSET_DATA_DIR: temporaryFolder(), BASSET_MODEL_HUB_URL: hub.url };
  const opened = await openWith({ ...base, BASSET_ONNX_RUNTIME, ...env }, ENTRIES);
  await opened.retriever.settled();
  return { ...opened, hub };
}

async function load(create, folder) {
  const setup = { runtimeDir: BASSET_ONNX_RUNTIME, hubUrl: (await startHub()).url };
  const embedder = await create({ folder }, { ...setup, cacheDir: temporaryFolder() });
  onTestFinished(() => embedder.close());
  return embedder;
}

it('searches with a dense model and SPLADE from folders, and asks no hub', async () => {
  const { retriever, best, hub } = await settle({
    BASSET_EMBEDDINGS: 'local',
    BASSET_EMBEDDING_MODEL: join(models, 'minilm'),
    BASSET_SPARSE: 'splade',
    BASSET_SPLADE_MODEL: join(models, 'splade'),
  });
  expect(retriever.status).toMatchObject({
    state: 'ready',
    model: 'minilm',
    sparseModel: 'splade',
  });
  expect(await best('mute alerts over the weekend', 'dense')).toBe('downtime');
  // No chunk has this word, so only an expansion can find it.
  expect(await best('automobile', 'sparse')).toBe('vehicles');
  expect(await best('cannot sign in')).toBe('login');
  expect(hub.paths).toEqual([]);

  await retriever.put([entryOf('new', 'Zebra.')]);
  expect(await best('zebra', 'sparse')).toBe('new');
});

it('downloads a model from a hub once', async () => {
  const env = {
    BASSET_DATA_DIR: temporaryFolder(),
    BASSET_EMBEDDINGS: 'local',
    BASSET_EMBEDDING_MODEL: 'team/minilm',
  };
  const first = await settle(env);
  expect(first.hub.paths).toContain('/team/minilm/resolve/main/onnx/model.onnx');
  await first.retriever.close();

  const { best, hub } = await settle(env);
  expect(await best('mute alerts over the weekend')).toBe('downtime');
  expect(hub.paths).toEqual([]);
});

it('expands a text with related words', async () => {
  const { vocab } = JSON.parse(readFileSync(join(models, 'splade/tokenizer.json'), 'utf8')).model;
  const { indices } = await (await load(spladeEmbedder, join(models, 'splade'))).embedQuery('cars');
  expect(indices).toEqual(expect.arrayContaining([vocab.cars, vocab.car, vocab.engine]));
  expect(indices.length).toBeLessThan(100);
});

it('takes an export with other names and its graph at the top', async () => {
  const usual = await load(spladeEmbedder, join(models, 'splade'));
  const renamed = await load(spladeEmbedder, join(models, 'splade-renamed'));
  expect(await renamed.embedQuery('slow requests')).toEqual(
    await usual.embedQuery('slow requests'),
  );
});

it('embeds empty, odd and overlong texts', async () => {
  const embedder = await load(onnxEmbedder, join(models, 'minilm'));
  const vectors = await embedder.embedDocuments(['', '\0', '\ud83d ログ', '1,'.repeat(50_000)]);
  expect(vectors.map((vector) => vector.filter(Number.isFinite).length)).toEqual(
    Array(4).fill(384),
  );
});

it('knows a folder by its contents', async () => {
  const copy = temporaryFolder();
  cpSync(join(models, 'minilm'), copy, { recursive: true });
  const { id } = await load(onnxEmbedder, join(models, 'minilm'));
  expect((await load(onnxEmbedder, copy)).id).toBe(id);
  appendFileSync(join(copy, 'onnx/model.onnx'), '\0');
  expect((await load(onnxEmbedder, copy)).id).not.toBe(id);
});

it.each([
  [{ BASSET_EMBEDDINGS: 'local', BASSET_EMBEDDING_MODEL: './absent' }, /could not be loaded/],
  [{ BASSET_EMBEDDINGS: 'local', BASSET_EMBEDDING_MODEL: 'team/absent' }, /could not be loaded/],
  [{ BASSET_EMBEDDINGS: 'local', BASSET_EMBEDDING_MODEL: 'team/splade' }, /not a dense model/],
  [{ BASSET_SPARSE: 'splade', BASSET_SPLADE_MODEL: 'team/minilm' }, /not a splade model/],
])('explains %o, and searches by keyword', async (env, problem) => {
  const { retriever, best } = await settle(env);
  expect(retriever.status.problem).toMatch(problem);
  expect(await best('password')).toBe('login');
});
