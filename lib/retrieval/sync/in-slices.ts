import { setImmediate as nextTurn } from 'node:timers/promises';

const SLICE_MS = 10;

/** A loop that lets requests be served between its steps. */
export async function inSlices<T>(items: Iterable<T>, step: (item: T) => unknown): Promise<void> {
  let sliceEnd = performance.now() + SLICE_MS;
  for (const item of items) {
    await step(item);
    if (performance.now() < sliceEnd) continue;
    await nextTurn();
    sliceEnd = performance.now() + SLICE_MS;
  }
}
