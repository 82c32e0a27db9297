import { Disallowed, isGone, statusReason } from './client';
import { reasonOf } from './failure';
import { hasLanguagePrefix, OTHER_LANGUAGE } from './language';
import type { WebRun } from './run';
import { parseSitemap, type Sitemap } from './sitemap';
import { isSameSite } from './urls';

export const NOT_A_SITEMAP = 'It is not a sitemap.';

/** Hands over the English pages that a site's sitemaps list, reading each sitemap once. */
export class SitemapWalk {
  private readonly seen = new Set<string>();
  /** How many pages were handed over. */
  count = 0;
  /** How many were listed, wanted or not. */
  listed = 0;

  constructor(
    private readonly run: WebRun,
    private readonly site: URL,
    private readonly onPage: (url: URL) => void,
  ) {}

  /** Nothing is wrong when there is no sitemap at an address that was a guess. */
  async read(url: URL, { isGuess = false } = {}): Promise<void> {
    const { client, frontier, limits } = this.run;
    if (this.seen.has(url.href) || hasLanguagePrefix(url, this.site)) return;
    if (this.seen.size > limits.sitemaps) return;
    this.seen.add(url.href);
    if (this.seen.size > limits.sitemaps) {
      frontier.fail(url, `The limit of ${limits.sitemaps} sitemaps was reached.`);
      return;
    }

    try {
      const reply = await client.get(url, { maxBytes: limits.sitemapBytes });
      const sitemap = await parseSitemap(reply, limits.sitemapBytes);
      // Object stores answer 403 for what they lack, and some sites answer 200 for everything.
      const isAbsent = isGone(reply) || [200, 403].includes(reply.status);
      if (sitemap) await this.take(sitemap, url);
      else if (!isGuess || !isAbsent) {
        frontier.fail(url, reply.status === 200 ? NOT_A_SITEMAP : statusReason(reply));
      }
    } catch (error) {
      if (!isGuess || !(error instanceof Disallowed)) frontier.fail(url, reasonOf(error));
    }
  }

  async take({ pages, sitemaps, isWhole }: Sitemap, from: URL): Promise<void> {
    const { frontier } = this.run;
    this.seen.add(from.href);
    this.listed += pages.length;
    if (!isWhole) frontier.fail(from, 'Only part of this sitemap could be read.');

    for (const { url, isOtherLanguage } of pages) {
      if (!isSameSite(url, this.site)) frontier.skip(url, 'It is on another site.');
      else if (isOtherLanguage || hasLanguagePrefix(url, this.site)) {
        frontier.skip(url, OTHER_LANGUAGE);
      } else {
        this.count++;
        this.onPage(url);
      }
    }
    for (const url of sitemaps) {
      if (isSameSite(url, this.site) || isSameSite(url, from)) await this.read(url);
      else frontier.fail(url, 'This sitemap is on another site.');
    }
  }
}
