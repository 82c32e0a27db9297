import { setImmediate } from 'node:timers/promises';

/** PGlite and the embedded index work on the calling thread, so requests get a turn in between. */
export async function* inBatches<Item>(
  items: readonly Item[],
  size: number,
): AsyncGenerator<Item[]> {
  for (let start = 0; start < items.length; start += size) {
    yield items.slice(start, start + size);
    await setImmediate();
  }
}
