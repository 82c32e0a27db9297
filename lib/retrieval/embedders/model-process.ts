import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

type Reply<Vector> = { vector: Vector } | { error: string };

interface Job<Vector> {
  text: string;
  resolve(vector: Vector): void;
  reject(error: Error): void;
}

export function workerScript(name: string): string {
  return join(/* turbopackIgnore: true */ dirname(fileURLToPath(import.meta.url)), 'workers', name);
}

/**
 * A model in a process of its own, where it can neither block nor crash the portal. It gets one
 * text at a time, so a query waits for one document at most. After a crash, the next call starts a
 * new process.
 */
export class ModelProcess<Vector> {
  readonly #queries: Job<Vector>[] = [];
  readonly #documents: Job<Vector>[] = [];
  #running: Job<Vector> | undefined;
  #child: ChildProcess | undefined;
  #closed = false;

  constructor(private readonly command: { script: string; options?: object; maxLength: number }) {}

  embedQuery(text: string): Promise<Vector> {
    return this.#enqueue(this.#queries, text);
  }

  embedDocuments(texts: readonly string[]): Promise<Vector[]> {
    return Promise.all(texts.map((text) => this.#enqueue(this.#documents, text)));
  }

  async warmUp(): Promise<void> {
    await this.embedQuery('ready');
  }

  async close(): Promise<void> {
    this.#closed = true;
    if (!this.#child) return;
    this.#child.ref();
    this.#child.kill('SIGKILL');
    await once(this.#child, 'close');
  }

  #enqueue(queue: Job<Vector>[], text: string): Promise<Vector> {
    if (this.#closed) return Promise.reject(new Error('The embedding model is closed.'));
    // Some models fail on an empty text.
    const plain = text.replace(/\s+/g, ' ').slice(0, this.command.maxLength) || ' ';
    return new Promise((resolve, reject) => {
      queue.push({ text: plain, resolve, reject });
      if (!this.#running) this.#runNext();
    });
  }

  #runNext(): void {
    this.#running = this.#queries.shift() ?? this.#documents.shift();
    if (this.#running) (this.#child ??= this.#start()).send(this.#running.text);
    // An idle model must not keep a command from ending.
    const hold = this.#running || this.#closed ? 'ref' : 'unref';
    this.#child?.[hold]();
    this.#child?.channel?.[hold]();
  }

  #start(): ChildProcess {
    const { script, options = {} } = this.command;
    let failure = 'The embedding model stopped unexpectedly.';
    return (
      spawn(/* turbopackIgnore: true */ process.execPath, [script, JSON.stringify(options)], {
        stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
        serialization: 'advanced',
        // The parent's flags, such as a debugger's port, are not for the model.
        env: { ...process.env, NODE_OPTIONS: '' },
      })
        .on('message', (message) => {
          const reply = message as Reply<Vector>;
          if ('error' in reply) {
            failure = reply.error;
            return;
          }
          this.#running?.resolve(reply.vector);
          this.#runNext();
        })
        // A failure to start or to send is followed by `close`.
        .on('error', () => undefined)
        .on('close', () => {
          const jobs = [this.#running, ...this.#queries.splice(0), ...this.#documents.splice(0)];
          this.#running = undefined;
          this.#child = undefined;
          for (const job of jobs) job?.reject(new Error(failure));
        })
    );
  }
}
