import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { BassetError } from '@/lib/errors';
import type { CrawlEvent, RawPage } from '../types';
import { codeOf, failed, reasonOf, skipped } from './failure';
import { formatOfName, isClutter } from './formats';
import {
  declaresOtherLanguage,
  hasLanguagePrefix,
  isEnglishFolder,
  isLanguageFolder,
  isTranslation,
  OTHER_LANGUAGE,
} from './language';
import { tooLarge } from './limits';
import type { Run } from './run';

type LanguageTest = (page: RawPage) => boolean;

async function readPage(
  run: Run,
  url: URL,
  format: RawPage['format'],
  isForeign: LanguageTest,
): Promise<CrawlEvent> {
  try {
    const { size, mtime, mtimeMs, ctimeMs } = await stat(url);
    if (size > run.limits.pageBytes) return failed(url.href, tooLarge(run.limits.pageBytes));
    // A copy can keep the time of modification, but not the time of change.
    const etag = [size, mtimeMs, ctimeMs].join('-');
    if (run.known(url)?.etag === etag) return { type: 'unchanged', url: url.href };
    const bytes = await readFile(url);
    const page = { url: url.href, format, bytes, etag, lastModified: mtime.toUTCString() };
    return isForeign(page) ? skipped(url.href, OTHER_LANGUAGE) : { type: 'page', page };
  } catch (error) {
    return failed(url.href, reasonOf(error));
  }
}

/** False for a file of another format. */
function addFile(run: Run, path: string, isForeign: LanguageTest): boolean {
  const url = pathToFileURL(path);
  const format = formatOfName(path);
  if (format) run.frontier.add(url, async () => [await readPage(run, url, format, isForeign)]);
  return format !== undefined;
}

async function addFolder(run: Run, root: string, signal: AbortSignal) {
  const base = pathToFileURL(join(root, sep));
  const inside = join(await realpath(root), sep);
  const seen = new Set<string>();
  const links: { path: string; isForeign: LanguageTest }[] = [];

  async function add(path: string, isForeign: LanguageTest) {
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
      } else if (stats.isFile()) addFile(run, path, isForeign);
      else if (stats.isDirectory()) await addSubfolder(path, isForeign);
    } catch (error) {
      if (formatOfName(path))
        run.frontier.add(url, () => Promise.resolve([failed(url.href, reasonOf(error))]));
      else run.frontier.fail(url, reasonOf(error));
    }
  }

  async function addSubfolder(path: string, isForeign: LanguageTest) {
    const url = pathToFileURL(path);
    if (path === root || !isLanguageFolder(basename(path)) || !hasLanguagePrefix(url, base)) {
      return addEntries(path, isForeign);
    }
    const beside = await readdir(dirname(path));
    // Beside `en`, even its English pages are only copies that await translation.
    if (beside.some(isEnglishFolder)) {
      run.frontier.skip(url, 'It is a folder of translations.');
      return;
    }
    const hasSiblings = beside.filter(isLanguageFolder).length > 1;
    return addEntries(path, (page) => isTranslation(page, { hasSiblings }));
  }

  async function addEntries(folder: string, isForeign: LanguageTest) {
    const entries = await readdir(folder, { withFileTypes: true });
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (isClutter(entry.name)) continue;
      const path = join(folder, entry.name);
      if (entry.isSymbolicLink()) links.push({ path, isForeign });
      else if (entry.isDirectory() || formatOfName(entry.name)) await add(path, isForeign);
    }
  }

  await add(root, declaresOtherLanguage);
  // Links come last, so that a file goes by its own name where it has one.
  for (const { path, isForeign } of links) await add(path, isForeign);
}

/** Adds a file, or the documents in a folder and below it. */
export async function addPath(run: Run, path: string, signal: AbortSignal): Promise<void> {
  const stats = await stat(path).catch((cause: unknown) => {
    throw ['ENOENT', 'ENOTDIR'].includes(codeOf(cause))
      ? new BassetError('not_found', `There is no file or folder at ${path}.`, { cause })
      : new BassetError('invalid_request', `${path} cannot be read. ${reasonOf(cause)}`, { cause });
  });
  if (stats.isDirectory()) await addFolder(run, path, signal);
  else if (!stats.isFile() || !addFile(run, path, declaresOtherLanguage)) {
    throw new BassetError('invalid_request', `${path} is not an HTML, Markdown or text file.`);
  }
}
