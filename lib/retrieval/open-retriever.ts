import { join } from 'node:path';
import type { DenseSettings, Settings } from '@/lib/settings';
import { DocRetriever } from './doc-retriever';
import { EmbeddedIndex } from './embedded/embedded-index';
import { bm25Embedder } from './embedders/bm25-embedder';
import { BuiltinEmbedder } from './embedders/builtin-embedder';
import type { DenseEmbedder } from './embedders/embedder';
import { onnxEmbedder, spladeEmbedder, type OnnxSetup } from './embedders/onnx-embedders';
import { OpenAiEmbedder } from './embedders/openai-embedder';
import type { Entry } from './entry';
import { QdrantIndex } from './qdrant/qdrant-index';

/**
 * Resolves once keywords can be searched, whatever the state of the embedders and of Qdrant.
 * `entries` gives every chunk that should be findable. It is called now, and again after Qdrant has
 * been out of reach, so store a change before passing it to `put` or `remove`.
 */
export async function openRetriever(
  { retrieval, dataDir }: Pick<Settings, 'retrieval' | 'dataDir'>,
  entries: () => Promise<Entry[]>,
): Promise<DocRetriever> {
  const { qdrant } = retrieval;
  const onnx = { ...retrieval.onnx, cacheDir: join(/* turbopackIgnore: true */ dataDir, 'models') };
  const dense = await denseEmbedder(retrieval.dense, onnx);
  const sparse =
    retrieval.sparse.kind === 'splade'
      ? await spladeEmbedder(retrieval.sparse.model, onnx)
      : bm25Embedder;
  const recipe = { dense: dense.id, sparse: sparse.id, idf: !sparse.learned };

  return DocRetriever.open(entries, {
    index: qdrant ? new QdrantIndex(qdrant, recipe) : new EmbeddedIndex(recipe),
    dense,
    sparse: qdrant || sparse.learned ? sparse : null,
    vectorDir: join(/* turbopackIgnore: true */ dataDir, 'vectors'),
  });
}

async function denseEmbedder(settings: DenseSettings, onnx: OnnxSetup): Promise<DenseEmbedder> {
  switch (settings.kind) {
    case 'builtin':
      return new BuiltinEmbedder();
    case 'openai':
      return new OpenAiEmbedder(settings);
    case 'local':
      return onnxEmbedder(settings.model, onnx);
  }
}
