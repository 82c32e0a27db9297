import type { SparseVector } from '../search-index';

export interface Codec<Vector> {
  encode(vector: Vector): ArrayBufferView;
  decode(bytes: ArrayBuffer): Vector;
}

export const denseCodec: Codec<Float32Array> = {
  encode: (vector) => vector,
  decode: (bytes) => new Float32Array(bytes),
};

/** The terms, then their weights. */
export const sparseCodec: Codec<SparseVector> = {
  encode({ indices, values }) {
    const words = new Uint32Array(indices.length * 2);
    words.set(indices);
    new Float32Array(words.buffer).set(values, indices.length);
    return words;
  },
  decode: (bytes) => ({
    indices: [...new Uint32Array(bytes, 0, bytes.byteLength / 8)],
    values: [...new Float32Array(bytes, bytes.byteLength / 2)],
  }),
};
