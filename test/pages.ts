import { extractPage } from '@/ingest/extract/extract';

export const WIKI = 'https://wiki.example/page';

/** Extracts a page from its text or bytes. */
export const extract = (format, content, details = {}) =>
  extractPage({ url: WIKI, format, bytes: Buffer.from(content), ...details });

export const textOf = (page) => page.chunks.map(({ text }) => text).join('\n\n');

/** Each chunk's heading path and anchor. */
export const outlineOf = (page) =>
  page.chunks.map(({ headings, url }) =>
    `${headings.join(' > ')} ${url.slice(page.url.length)}`.trim(),
  );
