import { randomBytes } from 'node:crypto';

/** 128 random bits. Hexadecimal, because chat apps trim a trailing `-` or `_` from a link. */
export function newAnswerId(): string {
  return randomBytes(16).toString('hex');
}

/** Ids come from URLs, and some text makes Postgres fail rather than find nothing. */
export function isAnswerId(text: string): boolean {
  return /^[0-9a-f]{32}$/.test(text);
}
