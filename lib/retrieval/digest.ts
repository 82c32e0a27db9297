import { createHash } from 'node:crypto';

/** 128 bits of the SHA-256 of a value's JSON, in hex. */
export function digest(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 32);
}
