import { BassetError } from '@/lib/errors';

const WINDOW_MS = 60_000;

export class RateLimitError extends BassetError {
  constructor(
    limit: number,
    readonly retryAfterSeconds: number,
  ) {
    super(
      'rate_limited',
      `Too many requests: the limit is ${limit} a minute. Try again in ${retryAfterSeconds} s.`,
    );
  }
}

/** When each caller's requests of the last minute were let in, oldest first. */
export type RequestLog = Map<string, number[]>;

/** A sliding window. A refused request does not count, so waiting as told always works. */
export function countRequest(log: RequestLog, caller: string, limit: number, now: number): void {
  if (limit === 0) return;
  const recent = (log.get(caller) ?? []).filter((time) => time > now - WINDOW_MS);
  const blocking = recent.at(-limit);
  if (blocking !== undefined) {
    throw new RateLimitError(limit, Math.ceil((blocking + WINDOW_MS - now) / 1000));
  }
  recent.push(now);
  log.set(caller, recent);
}
