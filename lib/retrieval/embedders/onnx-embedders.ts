import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { OnnxModel, RetrievalSettings } from '@/lib/settings';
import { passageText } from '../ranking/texts';
import type { SparseVector } from '../search-index';
import type { DenseEmbedder, SparseEmbedder } from './embedder';
import { ModelProcess, workerScript } from './model-process';
import type { WorkerOptions } from './workers/onnx';

export type OnnxSetup = RetrievalSettings['onnx'] & { cacheDir: string };

/** More than 512 tokens, where the model stops reading. */
const MAX_LENGTH = 4000;
const MODEL_FILE = /^(onnx[\\/])?model\.onnx(_data)?$|^(tokenizer.*|config)\.json$/;

export async function onnxEmbedder(model: OnnxModel, setup: OnnxSetup): Promise<DenseEmbedder> {
  const options: WorkerOptions = { task: 'dense', model, ...setup };
  const traits = { reach: 'passage', pace: { batchSize: 16, parallel: 1 } } as const;
  return Object.assign(start<Float32Array>(options), await identify(options), traits);
}

export async function spladeEmbedder(model: OnnxModel, setup: OnnxSetup): Promise<SparseEmbedder> {
  const options: WorkerOptions = { task: 'splade', model, ...setup };
  const traits = { learned: true, textOf: passageText };
  return Object.assign(start<SparseVector>(options), await identify(options), traits);
}

function start<Vector>(options: WorkerOptions): ModelProcess<Vector> {
  return new ModelProcess({ script: workerScript('onnx.js'), options, maxLength: MAX_LENGTH });
}

/** A folder goes by its contents: new weights at the same path are another model. */
async function identify({ task, model }: WorkerOptions): Promise<{ name: string; id: string }> {
  if ('name' in model) return { name: model.name, id: `${task}:${model.name}` };
  // The worker reports a folder that cannot be read.
  const contents = await hashOfFolder(model.folder).catch(() => model.folder);
  return { name: basename(model.folder), id: `${task}:${contents}` };
}

async function hashOfFolder(folder: string): Promise<string> {
  const paths = await readdir(/* turbopackIgnore: true */ folder, { recursive: true });
  const hash = createHash('sha256');
  for (const path of paths.filter((name) => MODEL_FILE.test(name)).sort()) {
    const file = createReadStream(join(/* turbopackIgnore: true */ folder, path));
    for await (const block of file) hash.update(block as Buffer);
  }
  return hash.digest('hex');
}
