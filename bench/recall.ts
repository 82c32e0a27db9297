import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { request } from '@/ingest/library/channel/client';
import { channelPlace } from '@/ingest/library/channel/protocol';
import { pages } from '@/lib/db/schema';
import { openPortal } from '@/lib/runtime';
import { readSettings } from '@/lib/settings';
import { missesOf, QUESTION_SETS } from './doc-questions';

// Ingests a folder as the portal does, and asks it the questions in evals/docs-*.jsonl.
const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { data: { type: 'string' } },
});
const [folder] = positionals;
if (!folder) {
  console.error('Usage: npx tsx bench/recall.ts FOLDER [--data FOLDER_THAT_KEEPS_THE_VECTORS]');
  process.exit(2);
}

const dataDir = values.data ?? (await mkdtemp(join(tmpdir(), 'basset-bench-')));
// The database and the index stay embedded, so that a benchmark never writes to real ones.
const settings = readSettings({
  ...process.env,
  BASSET_DATA_DIR: dataDir,
  DATABASE_URL: '',
  QDRANT_URL: '',
});
const runtime = await openPortal(settings);
const { db, retriever } = runtime;

async function ingest(path: string): Promise<void> {
  const place = await channelPlace(settings);
  const origins = [{ kind: 'path', path } as const];
  const ids = await request(place, 'add', { origins, docsUrl: settings.docsUrl });
  const { sources, problem } = await request(place, 'follow', { ids });
  const [source] = sources;
  if (problem || !source?.lastRun || source.lastRun.error) {
    throw new Error(problem ?? source?.lastRun?.error ?? 'The source is gone.');
  }
  const { model, sparseModel } = retriever.status;
  console.log(`${source.pages} pages, ${source.chunks} chunks; ${model} and ${sparseModel}`);
}

async function printRecall(): Promise<void> {
  const rows = await db.select({ id: pages.id, location: pages.location }).from(pages);
  const locations = new Map(rows.map(({ id, location }) => [id, decodeURIComponent(location)]));
  const times: number[] = [];
  const table: Record<string, Record<string, string>> = {};
  for (const set of QUESTION_SETS) {
    // Hybrid first, so that its times include embedding the question.
    for (const mode of ['hybrid', 'sparse', 'dense'] as const) {
      const { misses, recall, total } = await missesOf(set, async (question, limit) => {
        const start = performance.now();
        const hits = await retriever.search(question, { limit, mode });
        if (mode === 'hybrid') times.push(performance.now() - start);
        // Keywords would stand in, and be counted as another mode.
        if (retriever.status.problem) throw new Error(retriever.status.problem);
        return hits.map(({ pageId }) => locations.get(pageId));
      });
      const cell = `${(100 * recall).toFixed(1)}% (${total - misses.length}/${total})`;
      table[set] = { ...table[set], [mode]: cell };
    }
  }
  console.log('Recall@5');
  console.table(table);
  times.sort((a, b) => a - b);
  const share = (part: number) => times[Math.floor(part * (times.length - 1))]?.toFixed(0) ?? '';
  console.log(`Hybrid search: median ${share(0.5)} ms, p95 ${share(0.95)} ms`);
}

try {
  await ingest(resolve(folder));
  await printRecall();
} finally {
  await runtime.close();
  if (!values.data) await rm(dataDir, { recursive: true });
}
