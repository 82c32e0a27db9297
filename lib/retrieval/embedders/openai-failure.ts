import { APICallError } from 'ai';
import { isTimeout } from '../deadline';

const FIRST_WAIT_MS = 250;
const MAX_WAIT_MS = 3_600_000;
/** A rate limit passes. A server that is down is better left to the slower retry of the whole run. */
const MAX_RETRIES = { rateLimit: 8, other: 2 };

/** How long to wait before trying again, or null to give up. */
export function retryDelay(error: unknown, retries: number): number | null {
  if (!APICallError.isInstance(error) || !error.isRetryable) return null;
  if (error.responseBody?.includes('insufficient_quota')) return null;
  if (retries >= MAX_RETRIES[error.statusCode === 429 ? 'rateLimit' : 'other']) return null;
  return requestedDelay(error) ?? FIRST_WAIT_MS * 2 ** retries;
}

/** Retry-After, which is a number of seconds or a date. */
export function requestedDelay(error: unknown): number | null {
  const header = APICallError.isInstance(error) && error.responseHeaders?.['retry-after'];
  if (!header) return null;
  const ms = /^[\d.]+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return Number.isNaN(ms) ? null : Math.min(Math.max(ms, 0), MAX_WAIT_MS);
}

/** How compatible servers refuse more texts, or longer ones, than they can take. */
export function mayBeTooLarge(error: unknown): boolean {
  if (!APICallError.isInstance(error)) return false;
  const { statusCode = 0, responseBody = '' } = error;
  return [400, 413, 422].includes(statusCode) || /too (large|long)/i.test(responseBody);
}

/** Quotes nothing that the server said, as servers repeat keys and inputs in their errors. */
export function describeFailure(error: unknown): string {
  if (isTimeout(error)) return 'did not answer in time.';
  const statusCode = APICallError.isInstance(error) ? error.statusCode : 200;
  switch (statusCode) {
    case undefined:
      return 'could not be reached.';
    case 200:
      return 'sent a reply that is not one vector for each text.';
    case 401:
    case 403:
      return `refused the key (HTTP ${statusCode}). Check OPENAI_API_KEY.`;
    case 404:
      return 'has no such model (HTTP 404). Set BASSET_EMBEDDING_MODEL, or BASSET_EMBEDDINGS=builtin.';
    case 429:
      return 'is over its rate limit or quota (HTTP 429).';
    default:
      return `failed (HTTP ${statusCode}).`;
  }
}
