import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { builtinEntries } from '@/ingest/builtin-entries';
import { OpenAiEmbedder } from '@/lib/retrieval/embedders/openai-embedder';
import { openRetriever } from '@/lib/retrieval/open-retriever';
import { passageText } from '@/lib/retrieval/ranking/texts';
import { readSettings } from '@/lib/settings';
import { startEmbeddingServer } from '@/test/embedding-server';

const LATENCY_MS = 200;
/** As text-embedding-3-large has, since reading the replies is part of the cost. */
const DIMENSIONS = 3072;
const WANTED_SPEED_UP = 20;

const server = await startEmbeddingServer({ dimensions: DIMENSIONS, latencyMs: LATENCY_MS });
const dataDir = await mkdtemp(join(tmpdir(), 'basset-bench-'));
const entries = (await builtinEntries()).map(({ chunk }) => ({ chunk, gist: chunk.heading }));

async function index(): Promise<void> {
  const env = { BASSET_DATA_DIR: dataDir, OPENAI_API_KEY: 'none', OPENAI_BASE_URL: server.url };
  const retriever = await openRetriever(readSettings(env), () => Promise.resolve(entries));
  await retriever.settled();
  const { problem } = retriever.status;
  await retriever.close();
  if (problem) throw new Error(problem);
}

async function callForEachChunk(): Promise<void> {
  const settings = { kind: 'openai', model: 'bench', apiKey: null, baseUrl: server.url } as const;
  const embedder = new OpenAiEmbedder(settings);
  for (const { chunk } of entries) await embedder.embedDocuments([passageText(chunk)]);
}

async function measure(label: string, work: () => Promise<void>) {
  const start = performance.now();
  await work();
  const seconds = (performance.now() - start) / 1000;
  const calls = server.requests.length;
  const texts = server.takeInputs().length;
  console.log(`${label.padEnd(20)} ${seconds.toFixed(2)} s, ${texts} texts in ${calls} calls`);
  return { seconds, calls };
}

try {
  console.log(`${entries.length} chunks, ${DIMENSIONS} dimensions, ${LATENCY_MS} ms a call`);
  const first = await measure('Indexing', index);
  const second = await measure('Indexing, unchanged', index);
  const speedUp = (await measure('One call a chunk', callForEachChunk)).seconds / first.seconds;
  console.log(`Indexing is ${speedUp.toFixed(1)} times as fast; the aim is ${WANTED_SPEED_UP}.`);
  if (speedUp < WANTED_SPEED_UP || second.calls > 0) process.exitCode = 1;
} finally {
  await server.close();
  await rm(dataDir, { recursive: true });
}
