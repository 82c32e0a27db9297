import type { RootContent } from 'mdast';
import type { Page, RawPage } from '../types';
import { datadogAddress, titleFromAddress } from './address';
import { attributesOf } from './attributes';
import { toBlocks } from './blocks';
import { toChunks } from './chunks';
import { clean } from './clean';
import { decode } from './decode';
import { splitFrontMatter } from './front-matter';
import { contentOf, metadataOf, parseHtml } from './html';
import { listedAttributes } from './listed-attributes';
import { markdownToHtml } from './markdown';
import { mendScrapedMarkdown, partGluedNames } from './scraped';
import { toSections } from './sections';
import { looksLikeMarkdown, textToBlocks } from './text';
import { topicOf } from './topic';

const MAX_MEBIBYTES = 10;
const MAX_LINES = 200_000;
const MAX_TITLE = 200;
const MAX_DESCRIPTION = 500;

interface Document {
  url: string;
  blocks: RootContent[];
  /** Its headings get anchors when it is rendered. */
  isSource: boolean;
  /** Preferred to its first heading. */
  title?: string;
  /** For want of a first heading. */
  windowTitle?: string;
  description?: string;
  date?: string;
}

function readHtml(html: string, location: string): Document {
  const page = parseHtml(html);
  const { title, canonical = '', base = '', description, date } = metadataOf(page);
  // Only a saved page is taken at its word: one from a server could claim to be any other.
  const isSaved = location.startsWith('file:') && /^https?:/.test(canonical);
  const url = isSaved && URL.canParse(canonical) ? canonical.replace(/#.*/, '') : location;
  const content = contentOf(page);
  const linkBase = URL.canParse(base, url) ? new URL(base, url).href : url;
  const blocks = toBlocks(clean(content, linkBase, content === page));
  return { url, blocks, isSource: false, windowTitle: title, description, date };
}

function readMarkdown(markdown: string, location: string): Document {
  const { matter, body } = splitFrontMatter(markdown);
  const url = datadogAddress(location, matter.further_reading !== undefined) ?? location;
  const page = parseHtml(markdownToHtml(listedAttributes(matter) + body));
  return {
    url,
    blocks: toBlocks(clean(page, url, false)),
    isSource: true,
    title: matter.title ?? matter.page_title,
    description: matter.description,
    date: matter.lastmod ?? matter.last_updated ?? matter.updated ?? matter.date,
  };
}

function read(text: string, { format, url }: RawPage): Document {
  if (format === 'html' || /^\s*<(!doctype html|html)\b/i.test(text)) return readHtml(text, url);
  if (format === 'markdown') return readMarkdown(text, url);
  if (looksLikeMarkdown(text)) return readMarkdown(mendScrapedMarkdown(text), url);
  return { url, blocks: textToBlocks(partGluedNames(text)), isSource: false };
}

function instantOf(date = ''): string | null {
  // Without a zone, the result would depend on the machine's.
  const time = Date.parse(/^[\d-]{10}[T ][\d:.]+$/.test(date) ? `${date}Z` : date);
  return /\d{4}/.test(date) && !Number.isNaN(time) ? new Date(time).toISOString() : null;
}

/** YAML's escapes can spell the control characters that decoding took out. */
const oneLine = (text: string, limit: number) =>
  text
    .slice(0, limit)
    .replace(/[\s\p{Cc}\p{Cs}]+/gu, ' ')
    .trim();

/** A page of nothing but navigation has no chunks. What is no document is refused, with the reason. */
export function extractPage(raw: RawPage): Page {
  if (raw.bytes.length > MAX_MEBIBYTES * 2 ** 20) {
    throw new Error(`It is larger than ${MAX_MEBIBYTES} MiB.`);
  }
  const text = decode(raw);
  if (!text.trim()) throw new Error('It is empty.');
  if (text.split('\n', MAX_LINES + 1).length > MAX_LINES)
    throw new Error('It has too many lines for one page.');

  const { url, blocks, isSource, description, date, ...titles } = read(text, raw);
  const { title: firstHeading, sections } = toSections(blocks, isSource);
  const title = oneLine(
    titles.title ?? firstHeading ?? titles.windowTitle ?? titleFromAddress(url),
    MAX_TITLE,
  );
  const topic = topicOf(url, title);
  return {
    url,
    title,
    description: description ? oneLine(description, MAX_DESCRIPTION) : null,
    topic,
    chunks: toChunks(sections, url),
    attributes: attributesOf(sections, { url, title, topic }),
    updatedAt: instantOf(date) ?? instantOf(raw.lastModified),
  };
}
