import { expect, it } from 'vitest';
import { entryOf } from '@/test/qdrant/retriever-harness';
import { Corpus } from './corpus';

it('lets changes made during a reload win over its snapshot', async () => {
  let deliver;
  const corpus = new Corpus(() => new Promise((resolve) => (deliver = resolve)));
  await corpus.put([entryOf('deleted', 'Old.')]);

  const reloading = corpus.reload();
  await corpus.put([entryOf('edited', 'New.'), entryOf('added', 'New.')]);
  await corpus.remove(['removed']);
  deliver(['edited', 'removed', 'kept'].map((id) => entryOf(id, 'Old.')));
  await reloading;

  const texts = [...corpus.entries].map(([id, { chunk }]) => [id, chunk.text]);
  expect(Object.fromEntries(texts)).toEqual({ edited: 'New.', added: 'New.', kept: 'Old.' });
});
