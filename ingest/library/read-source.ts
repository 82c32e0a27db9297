import { createHash } from 'node:crypto';
import type { Database } from '@/lib/db/connect';
import type { Settings } from '@/lib/settings';
import { crawl } from '../crawl/crawl';
import type { RawPage } from '../types';
import { extractorVersion } from './extractor-version';
import { uuidOf } from './ids';
import { hideInMessage, hideInPage } from './local-paths';
import type { Mirror } from './mirror';
import { deletePages, provenances, savePage, saveValidators } from './page-store';
import type { StoredSource } from './source-store';
import type { Tally } from './tally';
import { TaskWorker } from './task-worker';
import type { RunReport } from './types';

export interface RunParts {
  db: Database;
  mirror: Mirror;
  settings: Pick<Settings, 'ingestPrivateAddresses'>;
}

const PAGE_TIMEOUT_MS = 60_000;

function digestOfPage({ format, charset = '', bytes }: RawPage): string {
  return createHash('sha256').update(`${format} ${charset} `).update(bytes).digest('hex');
}

function conclude(tally: Tally, isComplete: boolean): RunReport {
  const { failed, removed } = tally.counts;
  if (tally.read === 0 && (failed > 0 || removed === 0)) {
    return tally.report('failed', failed > 0 ? 'No page could be read.' : 'No page was found.');
  }
  if (isComplete) return tally.report(failed > 0 ? 'partial' : 'complete');
  return tally.report('partial', 'Not every page was reached, so those not seen were kept.');
}

/** Brings the stored pages of a source up to date. Each is searchable by keyword once it is read. */
export async function readSource(
  source: StoredSource,
  { db, mirror, settings }: RunParts,
  tally: Tally,
  signal: AbortSignal,
): Promise<RunReport> {
  const { id: sourceId, origin } = source;
  const [stored, extractor] = await Promise.all([provenances(db, sourceId), extractorVersion()]);
  const unseen = new Set(stored.keys());
  const gone = new Set<string>();
  const worker = new TaskWorker(signal);

  const idOf = (url: string) => uuidOf(sourceId, url);
  const upToDate = (url: string) => {
    const provenance = stored.get(idOf(url));
    return provenance?.extractor === extractor ? provenance : undefined;
  };
  const fail = (url: string, reason: string) =>
    tally.fail({ url: hideInMessage(url, origin), reason: hideInMessage(reason, origin) });

  async function take(raw: RawPage): Promise<void> {
    const [id, digest, before] = [idOf(raw.url), digestOfPage(raw), upToDate(raw.url)];
    const validators = { etag: raw.etag, lastModified: raw.lastModified };
    if (before?.digest === digest) {
      const isSame = JSON.stringify(before.validators) === JSON.stringify(validators);
      if (!isSame) await saveValidators(db, id, validators);
      tally.counts.unchanged++;
      return;
    }
    const outcome = await worker.run('extractPage', raw, PAGE_TIMEOUT_MS);
    if ('reason' in outcome) {
      fail(raw.url, outcome.reason);
      return;
    }
    const page = hideInPage(outcome.value, origin);
    await savePage(db, { id, sourceId, location: raw.url }, page, {
      digest,
      extractor,
      validators,
    });
    await mirror.syncPage(id);
    tally.counts[stored.has(id) ? 'updated' : 'added']++;
  }

  const events = crawl(origin, {
    signal,
    // Without its validators, a page that an older extractor read is fetched whole.
    known: (url) => upToDate(url)?.validators ?? (stored.has(idOf(url)) ? {} : undefined),
    allowPrivate: source.allowPrivate && (source.trusted || settings.ingestPrivateAddresses),
    datadogUrl: source.docsUrl,
  });
  let isComplete = false;
  try {
    for await (const event of events) {
      signal.throwIfAborted();
      if (event.type === 'found') tally.found = event.total;
      else if (event.type === 'done') isComplete = event.complete;
      else {
        const id = idOf(event.type === 'page' ? event.page.url : event.url);
        if (event.type === 'page') await take(event.page);
        else if (event.type === 'failed') fail(event.url, event.reason);
        else if (event.type !== 'gone') tally.counts[event.type]++;
        else if (stored.has(id)) gone.add(id);
        // A page that is now left out goes as a deleted one does: after a complete crawl.
        if (event.type !== 'skipped') unseen.delete(id);
        tally.handled++;
      }
    }
  } finally {
    await worker.close();
  }

  signal.throwIfAborted();
  const deleted = [...gone, ...(isComplete ? unseen : [])];
  await deletePages(db, deleted);
  tally.counts.removed = deleted.length;
  return conclude(tally, isComplete);
}
