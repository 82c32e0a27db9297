import { onTestFinished } from 'vitest';
import { crawl } from '@/ingest/crawl/crawl';
import { startDocsSite } from './docs-site';

/** A loopback site that closes when the current test ends. */
export async function serve(routes = {}, address = {}) {
  const site = await startDocsSite(routes, address);
  onTestFinished(() => site.close());
  return { ...site, asked: () => site.requests.map(({ path }) => path) };
}

/** Time that passes only in sleeps, and at once. */
export function instantClock() {
  let now = Date.UTC(2030, 0, 1);
  const sleeps: number[] = [];
  return {
    sleeps,
    now: () => now,
    async sleep(ms) {
      const end = now + ms;
      sleeps.push(ms);
      await new Promise(setImmediate);
      now = Math.max(now, end);
    },
  };
}

export function startCrawl(origin, options = {}) {
  return crawl(typeof origin === 'string' ? { kind: 'url', url: origin } : origin, {
    allowPrivate: true,
    datadogUrl: '',
    clock: instantClock(),
    ...options,
  });
}

/** Runs a crawl of an origin or a URL, and sorts the paths of its pages by what became of them. */
export async function crawled(origin, options = {}) {
  const events = [];
  for await (const event of startCrawl(origin, options)) events.push(event);
  const pathOf = (url) => url.replace(/^\w+:\/\/[^/]*/, '');
  const ofType = (type) => events.filter((event) => event.type === type);
  const paths = (items) => items.map(({ url }) => pathOf(url)).sort();
  const reasons = (type) =>
    Object.fromEntries(ofType(type).map(({ url, reason }) => [pathOf(url), reason]));
  const pages = ofType('page').map(({ page }) => page);
  return {
    events,
    pages,
    read: paths(pages),
    unchanged: paths(ofType('unchanged')),
    gone: paths(ofType('gone')),
    skipped: reasons('skipped'),
    failed: reasons('failed'),
    complete: events.at(-1).complete,
    /** For a later crawl, as if these pages were stored. */
    known: (url) => pages.find((page) => page.url === url),
  };
}
