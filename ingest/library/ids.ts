import { createHash } from 'node:crypto';
import type { Origin } from '../types';

export function digestOf(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex');
}

/** A version 8 UUID that depends on the parts alone. */
export function uuidOf(...parts: unknown[]): string {
  return digestOf(...parts).replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-8$3-8$4-$5');
}

export function isUuid(text: string): boolean {
  return /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/.test(text);
}

/** Without its fragment, or the password that it may hold. */
export function publicUrl(address: string): string {
  return Object.assign(new URL(address), { username: '', password: '', hash: '' }).href;
}

/** The same for the same origin, so that adding one twice finds the first. */
export function sourceIdOf(origin: Origin): string {
  if (origin.kind === 'datadog') return 'datadog';
  const place = origin.kind === 'path' ? origin.path : publicUrl(origin.url).replace(/\/$/, '');
  return digestOf(origin.kind, place).slice(0, 12);
}
