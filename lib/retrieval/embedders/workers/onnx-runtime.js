import { createRequire } from 'node:module';
import { join } from 'node:path';

const PACKAGE = '@huggingface/transformers';

/**
 * The little of Transformers.js that is used. It is optional, so its own types may be absent.
 * @typedef {{ data: Float32Array, dims: number[] }} Tensor
 * @typedef {Record<string, Tensor | undefined>} Tensors
 * @typedef {(text: string, options: object) => Tensors} Tokenizer
 * @typedef {(inputs: Tensors) => Promise<Tensors>} Model
 * @typedef {{
 *   env: Record<string, unknown>,
 *   AutoTokenizer: { from_pretrained(name: string): Promise<Tokenizer> },
 *   AutoModel: { from_pretrained(name: string, options: object): Promise<Model> },
 * }} Runtime
 */

/**
 * Looks in its own folder, which `npm ci` leaves alone, and then among Basset's packages.
 * @param {string} folder
 */
export function loadRuntime(folder) {
  const require = createRequire(import.meta.url);
  /** @type {string} */
  let path;
  try {
    path = require.resolve(PACKAGE, { paths: [folder, join(process.argv[1] ?? '', '..')] });
  } catch (cause) {
    throw new Error(
      'Local models need the ONNX runtime, which is not installed. Add it with: ' +
        `npm install --prefix "${folder}" --ignore-scripts ${PACKAGE}@4`,
      { cause },
    );
  }
  /** @type {unknown} */
  const runtime = require(path);
  return /** @type {Runtime} */ (runtime);
}
