import type { CrawlEvent, RawPage } from '../types';
import { Disallowed, type Fetched, isGone, statusReason } from './client';
import { failed, reasonOf, skipped } from './failure';
import { formatOfResponse, OTHER_FORMAT } from './formats';
import { declaresOtherLanguage, OTHER_LANGUAGE } from './language';
import { NOINDEX, robotsTagsOf } from './robots-tags';
import type { WebRun } from './run';

/** A whole segment, which may be a script: `/login.php`, but not `/oauth-troubleshooting`. */
const SIGN_IN =
  /\/(log[-_]?in|sign[-_]?in|sso|saml2?|oauth2?|authorize)(\.(?!md|txt)\w+)?([/;]|$)/i;

export interface PageRules {
  /** Why the address that a redirect led to is not wanted, if it is not. */
  whyUnwanted: (url: URL) => string | undefined;
  /** Takes the links of a page that leads to others, and says why it is no document, if so. */
  explore?: (page: RawPage, tags: { nofollow: boolean }) => string | undefined;
  /** The user gave its address, so `noindex` does not keep it out. */
  isNamed?: boolean;
}

export const isDocument = (url: URL, contentType?: string) =>
  formatOfResponse(url, contentType) !== undefined;

export function rawPageOf({ url, headers, bytes }: Fetched): RawPage | null {
  const format = formatOfResponse(url, headers['content-type']);
  if (!format) return null;
  const charset = /charset\s*=\s*"?([\w-]+)/i.exec(headers['content-type'] ?? '')?.[1];
  const { etag, 'last-modified': lastModified } = headers;
  return { url: url.href, format, bytes, charset, etag, lastModified };
}

export const asksToSignIn = (asked: URL, { url }: Fetched) =>
  SIGN_IN.test(url.pathname) && !SIGN_IN.test(asked.pathname);

export const SIGN_IN_NEEDED = 'It redirects to a sign-in page.';

/** What a 200 or a 304 holds. */
export function contentEvent(
  run: WebRun,
  reply: Fetched,
  { explore, isNamed }: Pick<PageRules, 'explore' | 'isNamed'> = {},
) {
  const { href } = reply.url;
  const unchanged = { type: 'unchanged', url: href } as const;
  const page = reply.status === 304 ? null : rawPageOf(reply);
  const { noindex, nofollow } = robotsTagsOf(page, reply.headers['x-robots-tag']);
  if (reply.status === 304) return noindex ? skipped(href, NOINDEX) : unchanged;
  if (!page) return skipped(href, OTHER_FORMAT);

  const whyNoDocument = explore?.(page, { nofollow });
  if (whyNoDocument) return skipped(href, whyNoDocument);
  const isForeign = declaresOtherLanguage(page, reply.headers['content-language']);
  if (isForeign || (noindex && !isNamed)) {
    if (run.known(reply.url)) run.frontier.noteDropped(reply.url, page.bytes);
    return skipped(href, isForeign ? OTHER_LANGUAGE : NOINDEX);
  }
  const isUnchanged = page.etag !== undefined && page.etag === run.known(reply.url)?.etag;
  return isUnchanged ? unchanged : ({ type: 'page', page } as const);
}

/** A stored page that redirects only for now, perhaps to a notice of maintenance, is not deleted. */
export function detourEvents(run: WebRun, asked: URL, reply: Fetched): CrawlEvent[] {
  if (!reply.isDetour || reply.url.href === asked.href || !run.known(asked)) return [];
  run.frontier.markIncomplete();
  return [failed(asked.href, `For now it redirects to ${reply.url.href}`)];
}

async function readPage(run: WebRun, url: URL, rules: PageRules): Promise<CrawlEvent[]> {
  // A 304 has no links, so a page that leads to others is always fetched whole.
  const validators = rules.explore ? undefined : run.known;
  const query = { maxBytes: run.limits.pageBytes, accepts: isDocument, validators };
  const reply = await run.client.get(url, query);
  if (asksToSignIn(url, reply)) throw new Error(SIGN_IN_NEEDED);

  const detour = detourEvents(run, url, reply);
  const orDetour = (event: CrawlEvent) => (detour.length > 0 ? detour : [event]);
  if (isGone(reply)) return orDetour({ type: 'gone', url: url.href });
  const isUnchanged = reply.status === 304 && validators?.(reply.url) !== undefined;
  if (reply.status !== 200 && !isUnchanged) throw new Error(statusReason(reply));

  if (
    reply.url.href !== url.href &&
    (rules.whyUnwanted(reply.url) || !run.frontier.claim(reply.url))
  ) {
    const reason = ['It redirects to another page.', rules.whyUnwanted(reply.url)];
    return orDetour(skipped(url.href, reason.join(' ').trim()));
  }
  return [...detour, contentEvent(run, reply, rules)];
}

/** Fetches a page, whose identity is the address at which its redirects end. */
export async function visitPage(run: WebRun, url: URL, rules: PageRules): Promise<CrawlEvent[]> {
  try {
    return await readPage(run, url, rules);
  } catch (error) {
    if (error instanceof Disallowed) return [skipped(url.href, error.message)];
    // Its links are unknown; or, by a redirect, it may be stored under an address that goes unsaid.
    if (rules.explore || !run.known(url)) run.frontier.markIncomplete();
    return [failed(url.href, reasonOf(error))];
  }
}
