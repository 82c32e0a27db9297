import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { request } from '@/ingest/library/channel/client';
import { channelPlace } from '@/ingest/library/channel/protocol';
import { openPortal } from '@/lib/runtime';
import { readSettings } from '@/lib/settings';

// Ingests a folder into a portal that starts on empty data, and searches it all the while.
const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('Usage: npx tsx bench/ingest.ts FOLDER');
  process.exit(2);
}

const seconds = (since: number) => `${((performance.now() - since) / 1000).toFixed(1)} s`;

/** In MB, of this process and its children: a model runs in a process of its own. */
async function residentMemory(): Promise<number> {
  const listing = promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
  const rows = (await listing).stdout.split('\n').map((row) => row.trim().split(/\s+/).map(Number));
  return rows
    .filter(([pid, parent]) => [pid, parent].includes(process.pid) && pid !== listing.child.pid)
    .reduce((sum, [, , kilobytes = 0]) => sum + kilobytes / 1024, 0);
}

const dataDir = await mkdtemp(join(tmpdir(), 'basset-bench-'));
// The database and the index stay embedded, so that a benchmark never writes to real ones.
const settings = readSettings({
  ...process.env,
  BASSET_DATA_DIR: dataDir,
  DATABASE_URL: '',
  QDRANT_URL: '',
});
const place = await channelPlace(settings);
const origins = [{ kind: 'path', path: resolve(folder) } as const];

const opening = performance.now();
const runtime = await openPortal(settings);
const { model, sparseModel } = runtime.retriever.status;
console.log(
  `${availableParallelism()} cores of ${cpus()[0]?.model ?? 'unknown make'}, Node ${process.version}; ${model} and ${sparseModel}`,
);
console.log(`Opened in ${seconds(opening)}`);

const finished = new AbortController();
const searchTimes: number[] = [];
let peakMemory = 0;
async function keepSearching(): Promise<void> {
  while (!finished.signal.aborted) {
    const start = performance.now();
    await runtime.retriever.search('mute alerts over the weekend', { limit: 10 });
    searchTimes.push(performance.now() - start);
    peakMemory = Math.max(peakMemory, await residentMemory());
    await sleep(500);
  }
}

async function ingest(label: string): Promise<void> {
  const start = performance.now();
  let readIn: string | undefined;
  const ids = await request(place, 'add', { origins, docsUrl: settings.docsUrl });
  const { sources, problem } = await request(place, 'follow', { ids }, ([source]) => {
    if (source?.state === 'embedding' || source?.state === 'idle') readIn ??= seconds(start);
  });
  const [source] = sources;
  if (problem || !source?.lastRun || source.lastRun.error) {
    throw new Error(problem ?? source?.lastRun?.error ?? 'The source is gone.');
  }
  const { added, unchanged, failed } = source.lastRun;
  console.log(
    `${label}: ${added} pages added, ${unchanged} unchanged, ${failed} failed; ${source.chunks} chunks`,
  );
  console.log(`  searchable by keyword, duplicates collapsed: ${readIn ?? 'unknown'}`);
  console.log(`  fully embedded: ${seconds(start)}`);
}

const stalls = monitorEventLoopDelay();
stalls.enable();
const searching = keepSearching();
try {
  await ingest('First run');
  await ingest('Second run');
} finally {
  finished.abort();
  await searching;
  stalls.disable();
  await runtime.close();
  await rm(dataDir, { recursive: true });
}
searchTimes.sort((a, b) => a - b);
const share = (part: number) =>
  searchTimes[Math.floor(part * (searchTimes.length - 1))]?.toFixed(0) ?? '';
console.log(`Peak memory: ${peakMemory.toFixed(0)} MB`);
console.log(`Searches meanwhile: median ${share(0.5)} ms, slowest ${share(1)} ms`);
console.log(`Longest stall of the request thread: ${(stalls.max / 1e6).toFixed(0)} ms`);
