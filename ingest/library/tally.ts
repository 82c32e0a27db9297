import { Pace } from './pace';
import type { Failure, PageCounts, Progress, RunReport } from './types';

const MAX_FAILURES_KEPT = 100;

/** What has come of a run so far. */
export class Tally {
  readonly counts: PageCounts = {
    added: 0,
    updated: 0,
    unchanged: 0,
    removed: 0,
    skipped: 0,
    failed: 0,
  };
  found = 0;
  handled = 0;
  readonly #failures: Failure[] = [];
  readonly #skips: Record<string, number> = {};
  readonly #pace = new Pace();

  get read(): number {
    return this.counts.added + this.counts.updated + this.counts.unchanged;
  }

  fail(failure: Failure): void {
    this.counts.failed++;
    if (this.#failures.length < MAX_FAILURES_KEPT) this.#failures.push(failure);
  }

  skip(reason: string): void {
    this.counts.skipped++;
    this.#skips[reason] = (this.#skips[reason] ?? 0) + 1;
  }

  progress(): Progress {
    return this.#pace.measure(this.handled, this.found);
  }

  report(outcome: RunReport['outcome'], error: string | null = null): RunReport {
    const finishedAt = new Date().toISOString();
    return {
      outcome,
      error,
      ...this.counts,
      failures: this.#failures,
      skips: this.#skips,
      finishedAt,
    };
  }
}
