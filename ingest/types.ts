import type { Attribute } from '@/lib/catalog/types';

export const TOPICS = [
  'logs',
  'rum',
  'siem',
  'monitors',
  'metrics',
  'ddsql',
  'integrations',
  'other',
] as const;

export type Topic = (typeof TOPICS)[number];

/** Where pages come from. */
export type Origin =
  | { kind: 'datadog'; topics: Topic[] }
  /** A page and those that it links to below its path, or a sitemap. */
  | { kind: 'url'; url: string }
  /** An absolute path to a file or folder. */
  | { kind: 'path'; path: string };

/** What lets a later run ask whether a page has changed. */
export interface Validators {
  etag?: string;
  lastModified?: string;
}

/** A page as it was fetched or read, not yet decoded. */
export interface RawPage extends Validators {
  /** Its identity: the address that people would open, or a `file:` URL. */
  url: string;
  format: 'html' | 'markdown' | 'text';
  bytes: Uint8Array;
  /** From the Content-Type header. */
  charset?: string;
}

export type CrawlEvent =
  /** How many pages are known so far, read or not. */
  | { type: 'found'; total: number }
  | { type: 'page'; page: RawPage }
  | { type: 'unchanged'; url: string }
  /** It no longer exists: a 404 or 410. */
  | { type: 'gone'; url: string }
  /** Left out on purpose: by robots.txt, its language or its format. */
  | { type: 'skipped'; url: string; reason: string }
  /** It may still exist, so what is stored of it must stay. */
  | { type: 'failed'; url: string; reason: string }
  /** Last. Only when `complete` is a page that went unmentioned known to be deleted. */
  | { type: 'done'; complete: boolean };

export interface PageChunk {
  /** The headings above it, outermost first, without the page's title. */
  headings: string[];
  /** A deep link to its section. */
  url: string;
  /** Markdown. */
  text: string;
}

export interface Page {
  /** The published address where it can be told, and otherwise the one that it was read from. */
  url: string;
  title: string;
  description: string | null;
  topic: Topic;
  /** In order; together they are the whole page. */
  chunks: PageChunk[];
  /** The attributes that its tables and front matter define. */
  attributes: Attribute[];
  /** When it was written, as an ISO instant, if the page or its server says. */
  updatedAt: string | null;
}
