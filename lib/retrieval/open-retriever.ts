import { join } from 'node:path';
import type { Settings } from '@/lib/settings';
import { DocRetriever } from './doc-retriever';
import { EmbeddedIndex } from './embedded/embedded-index';
import { BuiltinEmbedder } from './embedders/builtin-embedder';
import { OpenAiEmbedder } from './embedders/openai-embedder';
import type { Entry } from './entry';

export type { DocRetriever };

/**
 * Resolves once keywords can be searched, whatever the state of the embedders and of Qdrant.
 * `entries` gives every chunk that should be findable. It is called now, and again after Qdrant has
 * been out of reach, so store a change before passing it to `put` or `remove`.
 */
export async function openRetriever(
  { retrieval, dataDir }: Pick<Settings, 'retrieval' | 'dataDir'>,
  entries: () => Promise<Entry[]>,
): Promise<DocRetriever> {
  const { dense } = retrieval;
  return DocRetriever.open(entries, {
    index: new EmbeddedIndex({ idf: true }),
    dense: dense.kind === 'openai' ? new OpenAiEmbedder(dense) : new BuiltinEmbedder(),
    sparse: null,
    vectorDir: join(/* turbopackIgnore: true */ dataDir, 'vectors'),
  });
}
