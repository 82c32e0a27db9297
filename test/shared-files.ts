import { readFileSync } from 'node:fs';

/** Rows of a JSON Lines file in the folder of reference material beside the checkout. */
export function sharedRows(path) {
  return readFileSync(new URL(`../../shared/${path}`, import.meta.url), 'utf8')
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}
