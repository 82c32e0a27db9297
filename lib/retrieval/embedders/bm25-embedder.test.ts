import { expect, it, vi } from 'vitest';
import { bm25Embedder } from './bm25-embedder';

it('is another embedder once its terms change, and only then', async () => {
  const reloadedId = async () => {
    vi.resetModules();
    return (await import('./bm25-embedder')).bm25Embedder.id;
  };
  expect(await reloadedId()).toBe(bm25Embedder.id);
  vi.doMock('stemmer', () => ({ stemmer: (word) => word }));
  expect(await reloadedId()).not.toBe(bm25Embedder.id);
});
