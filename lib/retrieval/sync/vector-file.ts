import { mkdir, open, type FileHandle } from 'node:fs/promises';
import { dirname } from 'node:path';
import pLimit from 'p-limit';
import { digest } from '../digest';

const KEY_BYTES = 16;
const HEADER_BYTES = KEY_BYTES + 4;
const SCAN_BYTES = 1 << 20;

/**
 * One embedder's vectors on disk: an append-only file of records, each a text's hash, a length and
 * the vector's bytes. Only their places are kept in memory.
 */
export class VectorFile {
  readonly #places = new Map<string, { start: number; length: number }>();
  readonly #inTurn = pLimit(1);
  #scanned = 0;

  private constructor(private readonly file: FileHandle) {}

  static async open(path: string): Promise<VectorFile> {
    await mkdir(dirname(path), { recursive: true });
    const vectors = new VectorFile(await open(/* turbopackIgnore: true */ path, 'a+'));
    await vectors.#scan();
    await vectors.#dropTornEnd();
    return vectors;
  }

  has(text: string): boolean {
    return this.#places.has(digest(text));
  }

  hasEmpty(text: string): boolean {
    return this.#places.get(digest(text))?.length === 0;
  }

  async get(text: string): Promise<ArrayBuffer | undefined> {
    const place = this.#places.get(digest(text));
    if (!place) return undefined;
    const bytes = new Uint8Array(place.length);
    const { bytesRead } = await this.file.read(bytes, 0, place.length, place.start);
    return bytesRead === place.length ? bytes.buffer : undefined;
  }

  add(vectors: readonly { text: string; bytes: ArrayBufferView }[]): Promise<void> {
    const records = vectors.flatMap(({ text, bytes }) => {
      const header = Buffer.alloc(HEADER_BYTES, digest(text), 'hex');
      header.writeUInt32LE(bytes.byteLength, KEY_BYTES);
      return [header, new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength)];
    });
    return this.#inTurn(async () => {
      // One write, and places learned by reading: another process may append to the file too.
      const data = Buffer.concat(records);
      const { bytesWritten } = await this.file.write(data);
      await this.#scan();
      if (bytesWritten === data.length) return;
      await this.#dropTornEnd();
      throw new Error('Vectors could not be saved, as the disk is full.');
    });
  }

  close(): Promise<void> {
    return this.file.close();
  }

  async #scan(): Promise<void> {
    const { size } = await this.file.stat();
    while (this.#scanned + HEADER_BYTES <= size) {
      const offset = this.#scanned;
      const block = Buffer.alloc(Math.min(SCAN_BYTES, size - offset));
      await this.file.read(block, 0, block.length, offset);
      for (let at = 0; at + HEADER_BYTES <= block.length; at = this.#scanned - offset) {
        const start = this.#scanned + HEADER_BYTES;
        const length = block.readUInt32LE(at + KEY_BYTES);
        if (start + length > size || length % 4 !== 0) return;
        const key = block.toString('hex', at, at + KEY_BYTES);
        // A power cut can leave zeros where records were to be.
        if (/^0+$/.test(key)) return;
        this.#places.set(key, { start, length });
        this.#scanned = start + length;
      }
    }
  }

  /** Half a record would misalign all that follow it. */
  async #dropTornEnd(): Promise<void> {
    if ((await this.file.stat()).size > this.#scanned) await this.file.truncate(this.#scanned);
  }
}
