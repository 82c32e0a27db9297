import { setTimeout as sleep } from 'node:timers/promises';
import { FinalFailure } from './failure';
import type { Limits } from './limits';

export interface Clock {
  now: () => number;
  sleep: (ms: number, signal: AbortSignal) => Promise<void>;
}

export const SYSTEM_CLOCK: Clock = {
  now: Date.now,
  sleep: (ms, signal) => sleep(ms, undefined, { signal }),
};

/** How long a Retry-After header asks to wait. A date is measured by the server's own clock. */
export function retryAfterMs(headers: Record<string, string | undefined>, now: number) {
  const value = headers['retry-after']?.trim() ?? '';
  if (/^\d+(\.\d+)?$/.test(value)) return Number(value) * 1000;
  if (!/^[a-z]{3}/i.test(value)) return undefined;
  // The oldest of HTTP's date forms leaves out the zone.
  const date = Date.parse(value.endsWith('GMT') ? value : `${value} GMT`);
  if (Number.isNaN(date)) return undefined;
  return Math.max(0, date - (Date.parse(headers.date ?? '') || now));
}

/** When one host may next be asked, for all requests to it. */
export class Pace {
  private delayMs = 0;
  private askedAt = -Infinity;
  private pausedUntil = 0;
  private refusals = 0;
  private wasSentAway = false;
  private whyGivenUp: string | undefined;

  constructor(
    private readonly limits: Limits,
    private readonly clock: Clock,
  ) {}

  async takeTurn(signal: AbortSignal): Promise<void> {
    for (;;) {
      if (this.whyGivenUp) throw new FinalFailure(this.whyGivenUp);
      const waitMs = Math.max(this.pausedUntil, this.askedAt + this.delayMs) - this.clock.now();
      if (waitMs <= 0) break;
      await this.clock.sleep(waitMs, signal);
    }
    this.askedAt = this.clock.now();
  }

  setCrawlDelay(ms: number): void {
    this.delayMs = Math.min(Math.max(ms, this.delayMs), this.limits.pauseMs);
  }

  /** One page may ask for too long a wait; when the next does as well, it is the host that asks. */
  pause(ms: number): void {
    const now = this.clock.now();
    if (ms > this.limits.pauseMs) {
      if (this.wasSentAway && now >= this.pausedUntil) {
        this.whyGivenUp = `The server asked for a wait of ${Math.ceil(ms / 1000)} s.`;
      }
      this.wasSentAway = true;
    }
    this.pausedUntil = Math.max(this.pausedUntil, now + Math.min(ms, this.limits.pauseMs));
  }

  noteAnswer(): void {
    this.refusals = 0;
    this.wasSentAway = false;
  }

  noteRefusal(): void {
    if (++this.refusals >= this.limits.refusals) this.whyGivenUp = 'The server stopped answering.';
  }
}
