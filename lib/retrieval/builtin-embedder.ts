import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import type { Reply } from './builtin-worker';
import type { DenseEmbedder } from './dense-embedder';

const WORKER_FILE = join(dirname(fileURLToPath(import.meta.url)), 'builtin-worker.js');

/** The model reads about this much, and its tokenizer takes quadratic time. */
const MAX_CHARACTERS = 600;

interface Job {
  text: string;
  resolve(vector: Float32Array): void;
  reject(error: Error): void;
}

/**
 * The packaged Universal Sentence Encoder. It blocks its thread, so it runs in a worker, which gets
 * one text at a time: a query waits for one document at most. After a crash, the next call starts a
 * new worker.
 */
export class BuiltinEmbedder implements DenseEmbedder {
  readonly model = 'use-lite-1';
  readonly dimensions = 512;
  readonly #queries: Job[] = [];
  readonly #documents: Job[] = [];
  #running: Job | undefined;
  #worker: Worker | undefined;

  constructor(private readonly workerFile = WORKER_FILE) {}

  embedQuery(text: string): Promise<Float32Array> {
    return this.#enqueue(this.#queries, text);
  }

  embedDocuments(texts: readonly string[]): Promise<Float32Array[]> {
    return Promise.all(texts.map((text) => this.#enqueue(this.#documents, text)));
  }

  async close(): Promise<void> {
    await this.#worker?.terminate();
  }

  #enqueue(queue: Job[], text: string): Promise<Float32Array> {
    // The model fails on an empty text.
    const plain = text.replace(/\s+/g, ' ').slice(0, MAX_CHARACTERS) || ' ';
    return new Promise((resolve, reject) => {
      queue.push({ text: plain, resolve, reject });
      if (!this.#running) this.#runNext();
    });
  }

  #runNext(): void {
    this.#running = this.#queries.shift() ?? this.#documents.shift();
    if (!this.#running) {
      this.#worker?.unref();
      return;
    }
    this.#worker ??= this.#startWorker();
    this.#worker.ref();
    this.#worker.postMessage(this.#running.text);
  }

  #startWorker(): Worker {
    let failure = new Error('The embedding worker stopped.');
    // The parent's flags, such as a TypeScript loader, are not for the worker.
    return new Worker(/* turbopackIgnore: true */ this.workerFile, { execArgv: [] })
      .on('message', (vector: Reply) => {
        this.#running?.resolve(vector);
        this.#runNext();
      })
      .on('error', (error) => {
        failure = error;
      })
      .on('exit', () => {
        const jobs = [this.#running, ...this.#queries.splice(0), ...this.#documents.splice(0)];
        this.#running = undefined;
        this.#worker = undefined;
        for (const job of jobs) job?.reject(failure);
      });
  }
}
