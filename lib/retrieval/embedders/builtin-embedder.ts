import type { DenseEmbedder } from './embedder';
import { ModelProcess, workerScript } from './model-process';
import type { Reply } from './workers/builtin';

/** The packaged Universal Sentence Encoder. */
export class BuiltinEmbedder extends ModelProcess<Reply> implements DenseEmbedder {
  readonly name = 'use-lite-1';
  readonly id = 'builtin:use-lite-1';
  readonly reach = 'gist';
  readonly pace = { batchSize: 16, parallel: 1 };

  constructor() {
    // The model reads about this much, and its tokenizer takes quadratic time.
    super({ script: workerScript('builtin.js'), maxLength: 600 });
  }
}
