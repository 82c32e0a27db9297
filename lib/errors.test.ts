import { expect, it, vi } from 'vitest';
import { BassetError } from './errors';

it('knows an error made by another copy of the module', async () => {
  vi.resetModules();
  const copy = await import('./errors');
  expect(copy.BassetError).not.toBe(BassetError);
  expect(new copy.BassetError('not_found', 'Gone.') instanceof BassetError).toBe(true);
  expect(new Error('Gone.') instanceof BassetError).toBe(false);
});

it('does not take every error for one of a subclass', () => {
  class Particular extends BassetError {}
  expect(new BassetError('not_found', 'Gone.') instanceof Particular).toBe(false);
  expect(new Particular('not_found', 'Gone.') instanceof Particular).toBe(true);
});
