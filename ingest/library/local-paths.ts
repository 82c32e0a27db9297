import { basename, dirname, join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Origin, Page } from '../types';

/**
 * Cuts the folders above a local source out of a text. Whoever can search sees a chunk's links, and
 * `file:///wiki/a.md` finds the file as well as `file:///home/ana/wiki/a.md` does.
 */
function hideLocalPaths(text: string, origin: Origin): string {
  if (origin.kind !== 'path') return text;
  const parent = dirname(origin.path);
  return text.replace(/file:\/\/[^\s)>]+/g, (url) => {
    // A relative link can lead out of the source, and so share fewer of the folders.
    for (let folder = parent; ; folder = dirname(folder)) {
      const prefix = pathToFileURL(join(folder, sep)).href;
      if (url.startsWith(prefix)) return `file:///${url.slice(prefix.length)}`;
      if (folder === dirname(folder)) return url;
    }
  });
}

/** The system's own messages name a file by its whole path. */
export function hideInMessage(message: string, origin: Origin): string {
  if (origin.kind !== 'path') return message;
  return hideLocalPaths(message, origin).replaceAll(origin.path, basename(origin.path));
}

export function hideInPage(page: Page, origin: Origin): Page {
  const hide = (text: string) => hideLocalPaths(text, origin);
  return {
    ...page,
    url: hide(page.url),
    chunks: page.chunks.map((chunk) => ({
      ...chunk,
      url: hide(chunk.url),
      text: hide(chunk.text),
    })),
    attributes: page.attributes.map((row) => ({
      ...row,
      description: hide(row.description),
      docs: hide(row.docs),
    })),
  };
}
