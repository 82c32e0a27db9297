import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { loadRuntime } from './onnx-runtime.js';
import { meanOfTokens, spladeTerms } from './pooling.js';
import { serveModel } from './serve-model.js';

/**
 * @typedef {import('../onnx-embedders').OnnxSetup & {
 *   task: 'dense' | 'splade',
 *   model: import('@/lib/settings').OnnxModel,
 * }} WorkerOptions
 */

const MAX_TOKENS = 512;
/** Wider than any embedding, and narrower than any vocabulary. */
const VOCABULARY_WIDTH = 10_000;

/** @type {unknown} */
const given = JSON.parse(process.argv[2] ?? '');
const { task, model, runtimeDir, hubUrl, cacheDir } = /** @type {WorkerOptions} */ (given);

serveModel(async () => {
  const { tokenizer, network } = await load();
  const pool = task === 'splade' ? spladeTerms : meanOfTokens;
  return async (text) => {
    const inputs = tokenizer(text, { truncation: true, max_length: MAX_TOKENS });
    // Exports differ in what they call these. The runtime picks the names that a model has.
    const aliases = { input_mask: inputs.attention_mask, segment_ids: inputs.token_type_ids };
    return pool(rowsOf(await network({ ...inputs, ...aliases })));
  };
});

async function load() {
  const { env, AutoTokenizer, AutoModel } = loadRuntime(runtimeDir);
  const isFolder = 'folder' in model;
  const name = isFolder ? model.folder : model.name;
  Object.assign(env, { allowRemoteModels: !isFolder, remoteHost: `${hubUrl}/`, cacheDir });
  const subfolder = isFolder && existsSync(join(name, 'model.onnx')) ? '' : 'onnx';
  try {
    return {
      network: await AutoModel.from_pretrained(name, { dtype: 'fp32', subfolder }),
      tokenizer: await AutoTokenizer.from_pretrained(name),
    };
  } catch (cause) {
    throw new Error(
      `The model ${name} could not be loaded. It needs config.json, tokenizer.json, ` +
        `tokenizer_config.json and onnx/model.onnx. (${String(cause)})`,
      { cause },
    );
  }
}

/** @param {import('./onnx-runtime.js').Tensors} outputs */
function rowsOf(outputs) {
  const named =
    task === 'splade' ? outputs.logits : (outputs.sentence_embedding ?? outputs.last_hidden_state);
  const { data, dims } = named ?? Object.values(outputs)[0] ?? { data: null, dims: [] };
  const width = dims.at(-1) ?? 0;
  if (!data || width >= VOCABULARY_WIDTH !== (task === 'splade')) {
    throw new Error(`The model's output has ${width} columns, so it is not a ${task} model.`);
  }
  return { data, width };
}
