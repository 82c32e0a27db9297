import { readdir, readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Entry } from '@/lib/retrieval/entry';
import { toEntry } from './entry';

const FOLDER = join(dirname(fileURLToPath(import.meta.url)), 'handbook');

export async function handbookEntries(): Promise<Entry[]> {
  const names = (await readdir(FOLDER)).filter((name) => name.endsWith('.md')).sort();
  const pages = await Promise.all(names.map((name) => readFile(join(FOLDER, name), 'utf8')));
  return pages.flatMap(pageEntries);
}

/** A page is `# Title`, then sections that each open with `## [Heading](official page)`. */
export function pageEntries(markdown: string): Entry[] {
  const [top = '', ...sections] = markdown.replaceAll('\r\n', '\n').split(/^## /m);
  const title = top.replace(/^# /, '').trim();
  return sections.map((section) => {
    const [, heading, url, text] = /^\[(.+)\]\((https:\S+)\)\n+([^]+)/.exec(section) ?? [];
    if (!heading || !url || !text) {
      throw new Error(
        `A section of "${title}" lacks its link or its text: ${section.slice(0, 40)}`,
      );
    }
    return toEntry({ url, title, heading, text: text.trim() });
  });
}
