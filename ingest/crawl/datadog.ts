import { z } from 'zod';
import { topicOf } from '../extract/topic';
import type { CrawlEvent, Topic } from '../types';
import { skipped } from './failure';
import { formatOfResponse, textOf } from './formats';
import { DATADOG_DOCS } from './origin';
import type { WebRun } from './run';
import { SitemapWalk } from './sitemap-walk';
import { isWithin, scopeOf, webUrl } from './urls';
import { contentEvent, visitPage } from './web-page';

/** Nothing in an integration's address tells whether it is a source of logs. */
const SENDS_LOGS =
  /^#+ .*\blogs?\b|<h[1-4][^>]*>[^<]*\blogs?\b|\b(log collection|as logs?)\b|\b(collect|send|forward|ingest)\w*( [\w-]+){0,4} logs\b/im;

/** The paths that `pages.json` lists. Without it every page is still there as HTML. */
async function markdownPaths({ client, limits }: WebRun, site: URL): Promise<Set<string>> {
  try {
    const reply = await client.get(new URL('pages.json', site), { maxBytes: limits.sitemapBytes });
    const pages = z.record(z.string(), z.unknown()).parse(JSON.parse(textOf(reply.bytes)));
    return new Set(Object.keys(pages).flatMap((key) => webUrl(key, site)?.pathname ?? []));
  } catch {
    return new Set();
  }
}

/** Null unless it is plainly there: what became of a page is for its HTML address to say. */
async function readMarkdown(run: WebRun, page: URL, markdown: URL): Promise<CrawlEvent[] | null> {
  const stored = run.known(page);
  const query = { maxBytes: run.limits.pageBytes, validators: () => stored };
  const reply = await run.client.get(markdown, query).catch(() => null);
  if (reply?.url.href !== markdown.href) return null;
  const isMarkdown = formatOfResponse(markdown, reply.headers['content-type']) === 'markdown';
  if (reply.status === 304 ? !stored : reply.status !== 200 || !isMarkdown) return null;
  const headers = {
    ...reply.headers,
    'content-type': 'text/markdown; charset=utf-8',
    // On a copy, `noindex` only keeps it from competing with the page that the sitemap lists.
    'x-robots-tag': undefined,
  };
  return [contentEvent(run, { ...reply, url: page, headers })];
}

/** Adds the English pages on these topics from Datadog's documentation, or a copy of it. */
export async function addDatadog(run: WebRun, address: URL, topics: Topic[]): Promise<void> {
  const site = scopeOf(address);
  const topicAt = (url: URL) =>
    topicOf(`${DATADOG_DOCS}/${url.pathname.slice(site.pathname.length)}`);
  const isWanted = (url: URL) => isWithin(url, site) && topics.includes(topicAt(url));
  const whyUnwanted = (url: URL) => (isWanted(url) ? undefined : 'That is on another topic.');

  const pages: URL[] = [];
  const walk = new SitemapWalk(run, site, (url) => {
    if (isWanted(url)) pages.push(url);
  });
  await walk.read(new URL('sitemap.xml', site), { isGuess: true });
  await walk.read(new URL('en/sitemap.xml', site), { isGuess: walk.count > 0 });
  if (pages.length === 0) {
    run.frontier.fail(site, 'No sitemap could be read that lists pages on these topics.');
    return;
  }

  const withMarkdown = await markdownPaths(run, site);
  const keepLogSources = (event: CrawlEvent) =>
    event.type === 'page' && !SENDS_LOGS.test(textOf(event.page.bytes))
      ? skipped(event.page.url, 'This integration sends no logs.')
      : event;
  for (const url of pages) {
    run.frontier.add(url, async () => {
      const markdown = new URL(url.href.replace(/\/?$/, '.md'));
      const events =
        (withMarkdown.has(markdown.pathname) ? await readMarkdown(run, url, markdown) : null) ??
        (await visitPage(run, url, { whyUnwanted }));
      return topicAt(url) === 'integrations' ? events.map(keepLogSources) : events;
    });
  }
}
