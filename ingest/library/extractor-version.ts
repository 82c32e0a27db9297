import { readdir, readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { digestOf } from './ids';

const INGEST = join(dirname(fileURLToPath(import.meta.url)), '..');

/** A digest of the code that makes and selects chunks, so that nobody has a number to remember. */
export async function extractorVersion(): Promise<string> {
  const texts = (await readdir(/* turbopackIgnore: true */ INGEST, { recursive: true }))
    .filter((path) => /^(extract|similarity|duplicates)\b.*(?<!\.test)\.ts$/.test(path))
    .sort()
    .map((path) => readFile(join(/* turbopackIgnore: true */ INGEST, path), 'utf8'));
  return digestOf(await Promise.all(texts)).slice(0, 16);
}
