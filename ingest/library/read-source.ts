import { createHash } from 'node:crypto';
import type { Database } from '@/lib/db/connect';
import type { Settings } from '@/lib/settings';
import { crawl, type CrawlOptions } from '../crawl/crawl';
import type { Origin, Page, RawPage } from '../types';
import { extractorVersion } from './extractor-version';
import { uuidOf } from './ids';
import { hideInMessage, hideInPage } from './local-paths';
import type { Mirror } from './mirror';
import { OutageWatch } from './outage-watch';
import {
  deletePages,
  loadPage,
  type Provenance,
  provenances,
  savePage,
  saveValidators,
} from './page-store';
import type { StoredSource } from './source-store';
import type { Tally } from './tally';
import { TaskWorker } from './task-worker';
import type { RunReport } from './types';

export interface RunParts {
  db: Database;
  mirror: Mirror;
  settings: Pick<Settings, 'ingestPrivateAddresses'>;
}

interface Reading {
  location: string;
  page: Page;
  provenance: Provenance;
}

const PAGE_TIMEOUT_MS = 60_000;

const LOST_LINKS = 'The start page has lost its links, as when a site is down for maintenance.';
const STAND_INS = 'Pages came back empty or all alike, as when a site is down for maintenance.';
const KEPT = 'What was stored is kept. If the change is real, remove the source and add it again.';

function digestOfPage({ format, charset = '', bytes }: RawPage): string {
  return createHash('sha256').update(`${format} ${charset} `).update(bytes).digest('hex');
}

/** Those of the addresses that answer 404 or 410. */
async function* goneAmong(only: string[], origin: Origin, options: CrawlOptions) {
  for await (const event of crawl(origin, { ...options, only })) {
    if (event.type === 'gone') yield event.url;
  }
}

function conclude(tally: Tally, isComplete: boolean, outage: string | undefined): RunReport {
  if (outage) return tally.report(tally.read === 0 ? 'failed' : 'partial', `${outage} ${KEPT}`);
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
  const watch = new OutageWatch<Reading>(stored.size);
  const crawled = { isComplete: false, followsLinks: false, hasUnreadPage: false };

  const idOf = (url: string) => uuidOf(sourceId, url);
  const upToDate = (url: string) => {
    const provenance = stored.get(idOf(url));
    return provenance?.extractor === extractor ? provenance : undefined;
  };
  const fail = (url: string, reason: string) =>
    tally.fail({ url: hideInMessage(url, origin), reason: hideInMessage(reason, origin) });

  function countUnchanged(id: string): void {
    watch.noteUnchanged(id);
    tally.counts.unchanged++;
  }

  async function save({ location, page, provenance }: Reading): Promise<void> {
    const id = idOf(location);
    await savePage(db, { id, sourceId, location }, page, provenance);
    await mirror.syncPage(id);
    tally.counts[stored.has(id) ? 'updated' : 'added']++;
  }

  function keepStored(url: string, reason: string): void {
    fail(url, reason);
    if (stored.has(idOf(url))) crawled.hasUnreadPage = true;
  }

  async function take(raw: RawPage): Promise<void> {
    const [id, digest, before] = [idOf(raw.url), digestOfPage(raw), upToDate(raw.url)];
    const validators = { etag: raw.etag, lastModified: raw.lastModified };
    if (before?.digest === digest) {
      const isSame = JSON.stringify(before.validators) === JSON.stringify(validators);
      if (!isSame) await saveValidators(db, id, validators);
      countUnchanged(id);
      return;
    }
    const outcome = await worker.run('extractPage', raw, PAGE_TIMEOUT_MS);
    if ('reason' in outcome) {
      keepStored(raw.url, outcome.reason);
      return;
    }

    const page = hideInPage(outcome.value, origin);
    const reading = { location: raw.url, page, provenance: { digest, extractor, validators } };
    if (origin.kind === 'path') return save(reading);
    const hasChanged = stored.has(id) && stored.get(id)?.digest !== digest;
    if (!watch.holds(reading, hasChanged ? await loadPage(db, id) : undefined)) await save(reading);
  }

  const options: CrawlOptions = {
    signal,
    // Without its validators, a page that an older extractor read is fetched whole.
    known: (url) => upToDate(url)?.validators ?? (stored.has(idOf(url)) ? {} : undefined),
    allowPrivate: source.allowPrivate && (source.trusted || settings.ingestPrivateAddresses),
    datadogUrl: source.docsUrl,
    onFollowingLinks: () => (crawled.followsLinks = true),
  };
  try {
    for await (const event of crawl(origin, options)) {
      signal.throwIfAborted();
      if (event.type === 'found') tally.found = event.total;
      else if (event.type === 'done') crawled.isComplete = event.complete;
      else {
        const id = idOf(event.type === 'page' ? event.page.url : event.url);
        if (event.type === 'page') await take(event.page);
        else if (event.type === 'failed') fail(event.url, event.reason);
        else if (event.type === 'skipped') tally.skip(event.reason);
        else if (event.type === 'unchanged') countUnchanged(id);
        else if (stored.has(id)) gone.add(id);
        // A page that is now left out goes as a deleted one does: after a complete crawl.
        if (event.type !== 'skipped') unseen.delete(id);
        tally.handled++;
      }
    }
  } finally {
    await worker.close();
  }

  // A start page that leads nowhere is believed only if the pages that it led to are gone.
  const isAtStake = crawled.isComplete || watch.isHolding;
  const leadsNowhere = isAtStake && crawled.followsLinks && watch.sawOneBody;
  if (leadsNowhere && unseen.size > 0) {
    const locations = [...unseen].flatMap((id) => stored.get(id)?.location ?? []);
    for await (const url of goneAmong(locations, origin, options)) {
      if (unseen.delete(idOf(url))) gone.add(idOf(url));
    }
  }
  const lostLinks = leadsNowhere && unseen.size > 0 ? LOST_LINKS : undefined;
  let outage = lostLinks;
  for (const { reading, doubt = lostLinks } of watch.verdicts()) {
    signal.throwIfAborted();
    if (doubt) {
      keepStored(reading.location, doubt);
      outage ??= STAND_INS;
    } else await save(reading);
  }

  signal.throwIfAborted();
  // What stood in for a page has none of its links. Nor is a site that gave no page believed.
  const mayHidePages = crawled.followsLinks && crawled.hasUnreadPage;
  const isSilent = origin.kind !== 'path' && tally.read === 0 && unseen.size > 0;
  const isComplete = crawled.isComplete && !lostLinks && !mayHidePages && !isSilent;
  const deleted = [...gone, ...(isComplete ? unseen : [])];
  await deletePages(db, deleted);
  tally.counts.removed = deleted.length;
  return conclude(tally, isComplete, outage);
}
