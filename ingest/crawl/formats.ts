import { extname } from 'node:path';
import type { RawPage } from '../types';

type Format = RawPage['format'];

const BY_EXTENSION: Record<string, Format> = {
  '.html': 'html',
  '.htm': 'html',
  '.xhtml': 'html',
  '.md': 'markdown',
  '.markdown': 'markdown',
  '.mdx': 'markdown',
  '.mdoc': 'markdown',
  '.txt': 'text',
  '.text': 'text',
};

const BY_MEDIA_TYPE = new Map<string, Format>([
  ['text/html', 'html'],
  ['application/xhtml+xml', 'html'],
  ['text/markdown', 'markdown'],
  ['text/x-markdown', 'markdown'],
]);

/** A list of what is known to be no page, since `/v1.2` and `/node.js/` may well be pages. */
const ASSET =
  /\.(png|jpe?g|gif|svg|webp|avif|ico|mp[34]|webm|mov|woff2?|[ot]tf|css|map|json|ya?ml|xml|rss|csv|pdf|docx?|xlsx?|pptx?|zip|t?gz|tar|jar|deb|rpm|dmg|exe|msi)$/i;

const LICENCE = /^((un)?licen[cs]e|copying|notice)(-(mit|apache|bsd|3rd)[\w.-]*)?(\.\w+)?$/i;

export const OTHER_FORMAT = 'It is not HTML, Markdown or text.';

export const formatOfName = (name: string) => BY_EXTENSION[extname(name).toLowerCase()];

/** Static servers call Markdown plain text or bytes, so for those types the name decides. */
export function formatOfResponse(url: URL, contentType = ''): Format | undefined {
  const mediaType = contentType.replace(/;.*/, '').trim().toLowerCase();
  if (mediaType === 'text/plain') return formatOfName(url.pathname) ?? 'text';
  if (['', 'application/octet-stream'].includes(mediaType)) return formatOfName(url.pathname);
  return BY_MEDIA_TYPE.get(mediaType);
}

export const isAsset = (url: URL) => ASSET.test(url.pathname);

/** What a folder holds besides its documents. */
export const isClutter = (name: string) =>
  name.startsWith('.') || name === 'node_modules' || LICENCE.test(name);

/** Decodes well enough to find links and tags. */
export function textOf(bytes: Uint8Array, charset = 'utf-8'): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder(charset).decode(bytes);
  } catch {
    return new TextDecoder().decode(bytes);
  }
}
