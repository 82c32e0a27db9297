import { createHash } from 'node:crypto';
import { appendFile, mkdir, readFile, truncate } from 'node:fs/promises';
import { join } from 'node:path';
import type { DenseEmbedder } from './dense-embedder';

const HASH_BYTES = 32;

/** One model's vectors on disk: an append-only file of records, each a text's hash and its vector. */
export class VectorCache {
  private constructor(
    private readonly file: string,
    private readonly vectors: Map<string, Float32Array>,
  ) {}

  static async open(
    folder: string,
    { model, dimensions }: Pick<DenseEmbedder, 'model' | 'dimensions'>,
  ): Promise<VectorCache> {
    await mkdir(folder, { recursive: true });
    const file = join(/* turbopackIgnore: true */ folder, `${model}-${dimensions}.bin`);
    const bytes = await readFile(/* turbopackIgnore: true */ file, { flag: 'a+' });

    const recordBytes = HASH_BYTES + dimensions * Float32Array.BYTES_PER_ELEMENT;
    const wholeBytes = bytes.length - (bytes.length % recordBytes);
    // Half a record, left by a kill, would misalign all that follow it.
    if (wholeBytes < bytes.length) await truncate(file, wholeBytes);

    const vectors = new Map<string, Float32Array>();
    for (let start = 0; start < wholeBytes; start += recordBytes) {
      const copy = new Uint8Array(bytes.subarray(start + HASH_BYTES, start + recordBytes));
      vectors.set(bytes.toString('hex', start, start + HASH_BYTES), new Float32Array(copy.buffer));
    }
    return new VectorCache(file, vectors);
  }

  get(text: string): Float32Array | undefined {
    return this.vectors.get(hashOf(text));
  }

  async add(text: string, vector: Float32Array): Promise<void> {
    const hash = hashOf(text);
    const values = Buffer.from(vector.buffer, vector.byteOffset, vector.byteLength);
    await appendFile(this.file, Buffer.concat([Buffer.from(hash, 'hex'), values]));
    this.vectors.set(hash, vector);
  }
}

function hashOf(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}
