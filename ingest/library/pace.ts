import type { Progress } from './types';

const WINDOW_MS = 20_000;
const MIN_SPAN_MS = 1000;

/** Estimates the time left from recent progress: a resumed run starts much faster than it goes on. */
export class Pace {
  #samples: { at: number; done: number }[] = [];

  measure(done: number, total: number, at = performance.now()): Progress {
    const before = this.#samples.at(-1)?.done ?? 0;
    // The wait for the first item is start-up, and says nothing of the pace.
    if (before === 0 || done < before) this.#samples = [];
    this.#samples.push({ at, done });
    while (at - (this.#samples[1]?.at ?? at) >= WINDOW_MS) this.#samples.shift();

    const [first = { at, done }] = this.#samples;
    const [span, gained] = [at - first.at, done - first.done];
    const left = Math.max(total - done, 0);
    const isKnown = span >= MIN_SPAN_MS && gained > 0;
    const secondsLeft = isKnown ? Math.ceil((left * span) / gained / 1000) : null;
    return { done, total: done + left, secondsLeft };
  }
}
