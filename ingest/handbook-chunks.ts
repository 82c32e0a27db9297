import { readdir, readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Chunk } from '@/lib/retrieval/search-index';
import { identify } from './chunk';

const FOLDER = join(dirname(fileURLToPath(import.meta.url)), 'handbook');

export async function handbookChunks(): Promise<Chunk[]> {
  const names = (await readdir(FOLDER)).filter((name) => name.endsWith('.md')).sort();
  const pages = await Promise.all(names.map((name) => readFile(join(FOLDER, name), 'utf8')));
  return pages.flatMap(chunkPage);
}

/** A page is `# Title`, then sections that each open with `## [Heading](official page)`. */
export function chunkPage(markdown: string): Chunk[] {
  const [top = '', ...sections] = markdown.replaceAll('\r\n', '\n').split(/^## /m);
  const title = top.replace(/^# /, '').trim();
  return sections.map((section) => {
    const [, heading, url, text] = /^\[(.+)\]\((https:\S+)\)\n+([^]+)/.exec(section) ?? [];
    if (!heading || !url || !text) {
      throw new Error(
        `A section of "${title}" lacks its link or its text: ${section.slice(0, 40)}`,
      );
    }
    return identify({ url, title, heading, text: text.trim() });
  });
}
