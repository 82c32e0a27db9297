import { join } from 'node:path';
import { digest } from '../digest';
import type { Embedder } from '../embedders/embedder';
import type { Codec } from './vector-codecs';
import { VectorFile } from './vector-file';

/** An embedder that is asked about each text only once, however often the process starts. */
export class SavedVectors<Vector> {
  readonly #path: string;
  #file: VectorFile | undefined;

  constructor(
    private readonly embedder: Embedder<Vector>,
    private readonly codec: Codec<Vector>,
    folder: string,
  ) {
    const name = embedder.name.replace(/[^\w-]+/g, '-').slice(-40);
    this.#path = join(/* turbopackIgnore: true */ folder, `${name}-${digest(embedder.id)}.vectors`);
  }

  async open(): Promise<VectorFile> {
    return (this.#file ??= await VectorFile.open(this.#path));
  }

  /** Known once the file is open. */
  wasRefused(text: string): boolean {
    return this.#file?.hasEmpty(text) ?? false;
  }

  /** By text, and empty for one that is refused. `check` throws for a vector that must not be kept. */
  async embed(
    texts: readonly string[],
    check?: (vector: Vector) => void,
  ): Promise<Map<string, Vector>> {
    const file = await this.open();
    const unique = [...new Set(texts)];
    const vectors = new Map<string, Vector>();
    await Promise.all(
      unique.map(async (text) => {
        const bytes = await file.get(text);
        if (bytes) vectors.set(text, this.codec.decode(bytes));
      }),
    );

    const missing = unique.filter((text) => !vectors.has(text));
    if (missing.length === 0) return vectors;
    const fresh = await this.embedder.embedDocuments(missing);
    await file.add(
      missing.map((text, at) => {
        const vector = fresh[at];
        if (vector === null) {
          vectors.set(text, this.codec.decode(new ArrayBuffer(0)));
          return { text, bytes: new Uint8Array() };
        }
        if (!vector) throw new Error('The embedder returned too few vectors.');
        check?.(vector);
        vectors.set(text, vector);
        return { text, bytes: this.codec.encode(vector) };
      }),
    );
    return vectors;
  }

  async close(): Promise<void> {
    await this.#file?.close();
  }
}
