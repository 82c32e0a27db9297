import type { CrawlEvent, RawPage } from '../types';
import { Disallowed, type Fetched, isGone, statusReason } from './client';
import { reasonOf } from './failure';
import { formatOfName, isAsset, isClutter, OTHER_FORMAT } from './formats';
import { hasLanguagePrefix, OTHER_LANGUAGE } from './language';
import { tooLarge } from './limits';
import { linksOf } from './links';
import { NOFOLLOW } from './robots-tags';
import type { WebRun } from './run';
import { parseSitemap } from './sitemap';
import { NOT_A_SITEMAP, SitemapWalk } from './sitemap-walk';
import { isSameSite, isWithin, nameOf, scopeOf } from './urls';
import {
  asksToSignIn,
  contentEvent,
  detourEvents,
  isDocument,
  type PageRules,
  rawPageOf,
  SIGN_IN_NEEDED,
  visitPage,
} from './web-page';

const SITEMAP_NAME = /\.(xml|gz)$/i;

const WHY_NO_DOCUMENT = {
  document: undefined,
  listing: 'It is a directory listing.',
  forward: 'It only forwards to another page.',
};

/** Rules for the pages below `scope`, by which each adds those that it links to. */
function linkedPages(run: WebRun, scope: URL) {
  const whyUnwanted = (url: URL) => {
    if (!isWithin(url, scope)) return `That is outside ${scope.href}`;
    return hasLanguagePrefix(url, scope) ? OTHER_LANGUAGE : undefined;
  };

  /** Where a listing or a sitemap names the files, their own links are not needed. */
  function add(url: URL, { isListed }: { isListed: boolean }) {
    const isLeaf = isListed && (formatOfName(url.pathname) ?? 'html') !== 'html';
    const rules = { whyUnwanted, explore: isLeaf ? undefined : explore };
    run.frontier.add(url, () => visitPage(run, url, rules));
  }

  function explore(page: RawPage, tags: { nofollow: boolean }) {
    const { urls, nofollow, inOtherLanguages, kind } = linksOf(page);
    const isListed = kind === 'listing';
    const translations = new Set(inOtherLanguages);
    // A listing's links with a query only sort it.
    const isPage = (url: URL) =>
      isWithin(url, scope) &&
      !isAsset(url) &&
      !(isListed && (url.search || isClutter(nameOf(url))));
    for (const url of nofollow.filter(isPage)) run.frontier.passOver(url, NOFOLLOW);
    for (const url of urls.filter(isPage)) {
      if (tags.nofollow && kind !== 'forward') run.frontier.passOver(url, NOFOLLOW);
      else if (translations.has(url.href) || hasLanguagePrefix(url, scope)) {
        run.frontier.skip(url, OTHER_LANGUAGE);
      } else add(url, { isListed });
    }
    return WHY_NO_DOCUMENT[kind];
  }

  return { add, explore };
}

function listedPages(run: WebRun, site: URL) {
  const whyUnwanted: PageRules['whyUnwanted'] = (url) => {
    if (!isSameSite(url, site)) return 'That is on another site.';
    return hasLanguagePrefix(url, site) ? OTHER_LANGUAGE : undefined;
  };
  return new SitemapWalk(run, site, (url) => {
    run.frontier.add(url, () => visitPage(run, url, { whyUnwanted }));
  });
}

/** Adds what the sitemaps of a whole site list, and says how much that was. */
async function addSitemapsOf(run: WebRun, scope: URL): Promise<number> {
  const { add } = linkedPages(run, scope);
  const walk = new SitemapWalk(run, scope, (url) => add(url, { isListed: true }));
  const named = await run.client.sitemapsOf(scope);
  for (const url of named) await walk.read(url);
  if (named.length === 0) await walk.read(new URL('/sitemap.xml', scope), { isGuess: true });
  return walk.count;
}

/** `/docs/` that forwards to `/docs/intro` still means all of `/docs/`, and not so one that moved. */
function scopeAfterRedirects(start: URL, end: URL): URL {
  const asked = new URL(end.origin + scopeOf(start).pathname);
  return isSameSite(start, end) && isWithin(end, asked) ? asked : scopeOf(end);
}

async function addFrom(run: WebRun, start: URL, reply: Fetched) {
  const { frontier, limits } = run;
  const report = (url: URL, events: () => CrawlEvent[]) =>
    frontier.add(url, () => Promise.resolve().then(events));
  if (asksToSignIn(start, reply)) throw new Error(SIGN_IN_NEEDED);

  const sitemap = await parseSitemap(reply, limits.sitemapBytes);
  if (sitemap) {
    const walk = listedPages(run, new URL('.', reply.url));
    await walk.take(sitemap, reply.url);
    if (walk.listed === 0) frontier.fail(start, 'No page’s address could be read from it.');
    else if (walk.count === 0) frontier.fail(start, 'It lists no English page of its site.');
    return;
  }

  const scope = scopeAfterRedirects(start, reply.url);
  if (reply.status === 200) {
    if (SITEMAP_NAME.test(start.pathname)) throw new Error(NOT_A_SITEMAP);
    if (!rawPageOf(reply)) throw new Error(OTHER_FORMAT);
    if (reply.bytes.length > limits.pageBytes) throw new Error(tooLarge(limits.pageBytes));
    const { explore } = linkedPages(run, scope);
    run.onFollowingLinks?.();
    report(reply.url, () => [
      ...detourEvents(run, start, reply),
      contentEvent(run, reply, { explore, isNamed: true }),
    ]);
  }

  const listed = scope.pathname === '/' ? await addSitemapsOf(run, scope) : 0;
  if (reply.status === 200 || (isGone(reply) && listed > 0)) return;
  if (!isGone(reply) || !run.known(start)) throw new Error(statusReason(reply));
  frontier.markIncomplete();
  report(start, () => [{ type: 'gone', url: start.href }]);
}

/** Adds these pages, and none that they lead to. */
export function addPages(run: WebRun, addresses: readonly string[]): void {
  for (const url of addresses.map((address) => new URL(address))) {
    run.frontier.add(url, () => visitPage(run, url, { whyUnwanted: () => undefined }));
  }
}

/** Adds the pages of a sitemap, or a page and those that it leads to below its path. */
export async function addSite(run: WebRun, start: URL): Promise<void> {
  const accepts = (url: URL, contentType = '') =>
    isDocument(url, contentType) || SITEMAP_NAME.test(url.pathname) || /xml|gzip/.test(contentType);
  try {
    const reply = await run.client.get(start, { maxBytes: run.limits.sitemapBytes, accepts });
    await addFrom(run, start, reply);
  } catch (error) {
    run.frontier.markIncomplete();
    if (error instanceof Disallowed) run.frontier.skip(start, error.message);
    else run.frontier.fail(start, reasonOf(error));
  }
}
