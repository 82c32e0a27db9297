import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { BassetError } from '@/lib/errors';
import type { CrawlEvent, RawPage } from '../types';
import { codeOf, failed, reasonOf, skipped } from './failure';
import { formatOfName, isClutter } from './formats';
import { declaresOtherLanguage, hasLanguagePrefix, OTHER_LANGUAGE } from './language';
import { tooLarge } from './limits';
import type { Run } from './run';

async function readPage(run: Run, url: URL, format: RawPage['format']): Promise<CrawlEvent> {
  try {
    const { size, mtime, mtimeMs, ctimeMs } = await stat(url);
    if (size > run.limits.pageBytes) return failed(url.href, tooLarge(run.limits.pageBytes));
    // A copy can keep the time of modification, but not the time of change.
    const etag = [size, mtimeMs, ctimeMs].join('-');
    if (run.known(url)?.etag === etag) return { type: 'unchanged', url: url.href };
    const bytes = await readFile(url);
    const page = { url: url.href, format, bytes, etag, lastModified: mtime.toUTCString() };
    return declaresOtherLanguage(page) ? skipped(url.href, OTHER_LANGUAGE) : { type: 'page', page };
  } catch (error) {
    return failed(url.href, reasonOf(error));
  }
}

/** False for a file of another format. */
function addFile(run: Run, path: string): boolean {
  const url = pathToFileURL(path);
  const format = formatOfName(path);
  if (format) run.frontier.add(url, async () => [await readPage(run, url, format)]);
  return format !== undefined;
}

async function addFolder(run: Run, root: string, signal: AbortSignal) {
  const base = pathToFileURL(join(root, sep));
  const inside = join(await realpath(root), sep);
  const seen = new Set<string>();
  const links: string[] = [];

  async function add(path: string) {
    signal.throwIfAborted();
    const url = pathToFileURL(path);
    try {
      const real = await realpath(path);
      if (seen.has(real)) return;
      seen.add(real);
      const stats = await stat(real);
      if (!join(real, sep).startsWith(inside)) {
        // A link in someone else's repository must not publish this machine's files.
        run.frontier.skip(url, 'It is a link to something outside the folder.');
      } else if (path !== root && hasLanguagePrefix(url, base)) {
        run.frontier.skip(url, OTHER_LANGUAGE);
      } else if (stats.isFile()) addFile(run, path);
      else if (stats.isDirectory()) await addEntries(path);
    } catch (error) {
      if (formatOfName(path))
        run.frontier.add(url, () => Promise.resolve([failed(url.href, reasonOf(error))]));
      else run.frontier.fail(url, reasonOf(error));
    }
  }

  async function addEntries(folder: string) {
    const entries = await readdir(folder, { withFileTypes: true });
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (isClutter(entry.name)) continue;
      if (entry.isSymbolicLink()) links.push(join(folder, entry.name));
      else if (entry.isDirectory() || formatOfName(entry.name)) await add(join(folder, entry.name));
    }
  }

  await add(root);
  // Links come last, so that a file goes by its own name where it has one.
  for (const link of links) await add(link);
}

/** Adds a file, or the documents in a folder and below it. */
export async function addPath(run: Run, path: string, signal: AbortSignal): Promise<void> {
  const stats = await stat(path).catch((cause: unknown) => {
    throw ['ENOENT', 'ENOTDIR'].includes(codeOf(cause))
      ? new BassetError('not_found', `There is no file or folder at ${path}.`, { cause })
      : new BassetError('invalid_request', `${path} cannot be read. ${reasonOf(cause)}`, { cause });
  });
  if (stats.isDirectory()) await addFolder(run, path, signal);
  else if (!stats.isFile() || !addFile(run, path)) {
    throw new BassetError('invalid_request', `${path} is not an HTML, Markdown or text file.`);
  }
}
