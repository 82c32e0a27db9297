import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { indexContract } from '@/test/qdrant/index-contract';
import { chunkOf } from '@/test/qdrant/retriever-harness';
import { EmbeddedIndex } from './embedded-index';

describe('the contract', () => indexContract((recipe) => new EmbeddedIndex(recipe)));

it('ranks after any run of changes as a fresh index with no limit does', async () => {
  const terms = fc.uniqueArray(fc.nat(5), { minLength: 1 });
  const change = fc.tuple(fc.nat(12).map(String), fc.option(terms, { freq: 3 }));
  const sparseOf = (indices) => ({ indices, values: indices.map((term) => term + 1) });

  await fc.assert(
    fc.asyncProperty(fc.array(change, { size: 'large' }), terms, async (changes, asked) => {
      const [worn, fresh] = [new EmbeddedIndex({ idf: true }), new EmbeddedIndex({ idf: true })];
      const apply = (index, [id, indices]) =>
        indices
          ? index.upsert([{ chunk: chunkOf(id, ''), vectors: { sparse: sparseOf(indices) } }])
          : index.remove([id]);
      for (const step of changes) await apply(worn, step);
      for (const step of new Map(changes)) await apply(fresh, step);

      const query = { using: 'sparse', vector: sparseOf(asked) };
      const all = await fresh.query(query, { limit: 99 });
      expect(await worn.query(query, { limit: 3 })).toEqual(all.slice(0, 3));
    }),
  );
});
