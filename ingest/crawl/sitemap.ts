import { Readable } from 'node:stream';
import {
  ErrorLevel,
  type IndexItem,
  type SitemapItem,
  XMLToSitemapIndexStream,
  XMLToSitemapItemStream,
} from 'sitemap';
import { decompress } from './exchange';
import { textOf } from './formats';
import { areOtherLanguages } from './language';
import { webUrl } from './urls';

export interface Sitemap {
  /** Those of an index. */
  sitemaps: URL[];
  pages: { url: URL; isOtherLanguage: boolean }[];
  /** False when it is cut short or some of its entries cannot be read. */
  isWhole: boolean;
}

const HEAD_LENGTH = 4096;
const END = /<\/(urlset|sitemapindex)\s*>|<(urlset|sitemapindex)[^<>]*\/>/;
const ROOT = /<([\w-]+:)?(urlset|sitemapindex|html)[\s>/]/i;
const RAW_AMPERSAND = /&(?!(amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)/g;
const RELATIVE_LOC = /(?<=<loc>)(?!\s*https?:)[^<>]+(?=<\/loc>)/gi;

/** The parser overlooks an address in CDATA, as WordPress plugins write it. */
const withoutCdata = (xml: string) =>
  xml.replace(/<!\[CDATA\[([^<>]*)\]\]>/g, (_, text: string) => text.replaceAll('&', '&amp;'));

/** Mends what generators commonly write and the parser refuses. `prefix` is the root's, as `sm:`. */
function mended(xml: string, prefix: string, base: URL): string {
  return withoutCdata(xml)
    .replaceAll(`<${prefix}`, '<')
    .replaceAll(`</${prefix}`, '</')
    .replace(RELATIVE_LOC, (text) => (text.trim() && webUrl(text.trim(), base)?.href) ?? text)
    .replace(RAW_AMPERSAND, '&amp;');
}

/** Keeps what came before a syntax error. */
async function itemsOf<Item>(xml: string, parser: NodeJS.ReadWriteStream): Promise<Item[]> {
  const items: Item[] = [];
  await new Promise((resolve) => {
    Readable.from([xml])
      .pipe(parser)
      .on('data', (item: Item) => items.push(item))
      .on('error', resolve)
      .on('end', resolve);
  });
  return items;
}

function pageOf({ url: address, links }: SitemapItem) {
  const url = webUrl(address);
  const ownTags = links.filter((link) => link.url === address).map(({ lang }) => lang);
  return url ? [{ url, isOtherLanguage: areOtherLanguages(ownTags) }] : [];
}

function parseList(text: string): Sitemap | null {
  const lines = text.trim().split(/\s*\n\s*/);
  if (!lines.every((line) => /^https?:\/\/\S+$/.test(line))) return null;
  const pages = lines.flatMap((line) => webUrl(line) ?? []);
  return {
    sitemaps: [],
    pages: pages.map((url) => ({ url, isOtherLanguage: false })),
    isWhole: pages.length === lines.length,
  };
}

/** Reads a sitemap, an index or a plain list of addresses, gzipped or not; null for other content. */
export async function parseSitemap(
  { url: base, bytes }: { url: URL; bytes: Uint8Array },
  maxBytes: number,
): Promise<Sitemap | null> {
  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
  const text = textOf(isGzip ? await decompress(bytes, 'gzip', maxBytes) : bytes).trim();
  const head = text.startsWith('<') ? text.slice(0, HEAD_LENGTH) : '';
  const [, prefix = '', root] = ROOT.exec(head) ?? [];
  if (root !== 'urlset' && root !== 'sitemapindex') return parseList(text);

  const xml = mended(text, prefix, base);
  const quiet = () => ({ level: ErrorLevel.SILENT });
  const sitemap: Omit<Sitemap, 'isWhole'> = { sitemaps: [], pages: [] };
  if (root === 'urlset') {
    const items = await itemsOf<SitemapItem>(xml, new XMLToSitemapItemStream(quiet()));
    sitemap.pages = items.flatMap(pageOf);
  } else {
    const items = await itemsOf<IndexItem>(xml, new XMLToSitemapIndexStream(quiet()));
    sitemap.sitemaps = items.flatMap(({ url }) => webUrl(url) ?? []);
  }

  // The parser says nothing of a missing end or of the entries that it drops.
  const entries = xml.replace(/<!--[^]*?(-->|$)/g, '').match(/<(url|sitemap)[\s>]/g) ?? [];
  const wasRead = entries.length === sitemap.pages.length + sitemap.sitemaps.length;
  return { ...sitemap, isWhole: wasRead && END.test(xml) };
}
