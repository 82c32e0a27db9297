import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** A path in the folder of reference material beside the checkout. */
export const sharedPath = (path) => fileURLToPath(new URL(`../../shared/${path}`, import.meta.url));

export function sharedRows(path) {
  return readFileSync(sharedPath(path), 'utf8')
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}
