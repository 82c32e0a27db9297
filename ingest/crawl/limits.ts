const MEGABYTE = 1024 * 1024;

export const LIMITS = {
  /** Requests in flight, and so also the pages that are held ahead of the reader. */
  concurrency: 6,
  pages: 10_000,
  sitemaps: 200,
  /** Sizes apply both before and after decompression. */
  pageBytes: 10 * MEGABYTE,
  /** The sitemap protocol's own limit. */
  sitemapBytes: 50 * MEGABYTE,
  redirects: 5,
  /** From connecting to the last byte. */
  requestMs: 30_000,
  attempts: 3,
  /** Before the second attempt; it doubles for each later one. */
  backoffMs: 500,
  /** The longest wait that Retry-After or Crawl-delay can cause. */
  pauseMs: 60_000,
  /** Attempts in a row that a host leaves unanswered or turns away before it is given up. */
  refusals: 30,
};

export type Limits = typeof LIMITS;

export const tooLarge = (maxBytes: number) => `It is larger than ${maxBytes / MEGABYTE} MB.`;

export const tooManyPages = ({ pages }: Limits) =>
  `The limit of ${pages} pages was reached, so this page and others were not read.`;
