import { describe, expect, it } from 'vitest';
import { refuseForeign } from './local-only';

describe('refuseForeign', () => {
  it.each([
    {},
    { host: '127.0.0.1:3000' },
    { host: 'LOCALHOST' },
    { host: '[::1]:3000', origin: 'http://[::1]:3000' },
    { host: 'basset.localhost:8443', origin: 'https://basset.localhost:8443' },
  ])('lets in %j', (headers) => {
    expect(() => refuseForeign(new Headers(headers))).not.toThrow();
  });

  it.each([
    { host: 'other.test:3000' },
    { host: 'other.test', origin: 'http://other.test' },
    { host: 'localhost.other.test' },
    { host: '127.0.0.1.other.test' },
    { host: 'other.test', 'x-forwarded-host': 'localhost' },
    { host: 'localhost:3000', origin: 'https://other.test' },
    { host: 'localhost:3000', origin: 'http://localhost:8080' },
    { host: 'localhost:3000', origin: 'null' },
    { origin: 'https://other.test' },
  ])('refuses %j', (headers) => {
    expect(() => refuseForeign(new Headers(headers))).toThrow(
      expect.objectContaining({ code: 'forbidden' }),
    );
  });
});
