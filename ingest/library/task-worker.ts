import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
// Brings the file under the compiler's checks, and loads nothing.
import type {} from './worker-entry';
import type { Outcome, Tasks } from './worker-tasks';

const MAX_HEAP_MB = 768;

/**
 * Does the work that would hold up requests in another thread, one task at a time. A task that runs
 * out of time or memory costs only that thread, and the next task gets a new one.
 */
export class TaskWorker {
  #worker: Worker | undefined;

  constructor(private readonly signal: AbortSignal) {}

  /** Throws only when the signal aborts, or the thread cannot start. */
  async run<Task extends keyof Tasks>(
    task: Task,
    input: Parameters<Tasks[Task]>[0],
    timeoutMs: number,
  ): Promise<Outcome<ReturnType<Tasks[Task]>>> {
    const worker = this.#worker ?? (await this.#start());
    const limit = new AbortController();
    const stop = () => limit.abort();
    const timer = setTimeout(stop, timeoutMs);
    this.signal.addEventListener('abort', stop);
    try {
      this.signal.throwIfAborted();
      worker.postMessage({ task, input });
      const replies = await once(worker, 'message', { signal: limit.signal });
      return replies[0] as Outcome<ReturnType<Tasks[Task]>>;
    } catch (error) {
      await this.close();
      this.signal.throwIfAborted();
      const isLate = limit.signal.aborted;
      return { reason: isLate ? `It took over ${timeoutMs / 1000} s to process.` : String(error) };
    } finally {
      clearTimeout(timer);
      this.signal.removeEventListener('abort', stop);
    }
  }

  async close(): Promise<void> {
    const worker = this.#worker;
    this.#worker = undefined;
    await worker?.terminate();
  }

  async #start(): Promise<Worker> {
    // The parent's flags, such as a TypeScript loader, are not for the worker.
    const options = { execArgv: [], resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MB } };
    this.#worker = new Worker(
      /* turbopackIgnore: true */ new URL(
        /* turbopackIgnore: true */ './worker-entry.js',
        import.meta.url,
      ),
      options,
    );
    await once(this.#worker, 'message', { signal: this.signal });
    return this.#worker;
  }
}
