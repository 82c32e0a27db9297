import { existsSync } from 'node:fs';
import type { Connection } from '@/lib/db/connect';
import { reasonOf } from '@/lib/db/reason';
import { hideInMessage } from './local-paths';
import { readSource, type RunParts } from './read-source';
import {
  finishRun,
  pendingSources,
  saveProgress,
  startRun,
  type StoredSource,
} from './source-store';
import { Tally } from './tally';
import type { RunReport } from './types';

interface QueueParts extends RunParts, Pick<Connection, 'runAlone'> {
  /** Collapses duplicates and hands what is left to the embedder. */
  tidy: () => Promise<void>;
  onError: (error: unknown) => void;
  closing: AbortSignal;
}

const HEARTBEAT_MS = 500;

/** Runs the pending sources one at a time, across every process that shares the database. */
export class Queue {
  #draining: Promise<void> | undefined;
  #isWanted = false;
  #current: { id: string; stop: AbortController } | undefined;
  readonly #asked = new Set<string>();

  constructor(private readonly parts: QueueParts) {}

  /** Starts on what is pending, unless another process has. `ids` were asked of this process. */
  wake(...ids: string[]): void {
    for (const id of ids) this.#asked.add(id);
    this.#isWanted = true;
    this.#draining ??= this.#drain();
  }

  /** Sooner than the next heartbeat would, when it is this process that reads the source. */
  stop(id: string): void {
    if (this.#current?.id === id) this.#current.stop.abort();
  }

  /** Call it once `closing` has aborted. */
  async close(): Promise<void> {
    this.#current?.stop.abort();
    await this.#draining;
  }

  async #drain(): Promise<void> {
    const { runAlone, closing, onError } = this.parts;
    try {
      do {
        this.#isWanted = false;
        if (await this.#next()) await runAlone((lost) => this.#runAll(lost));
        // eslint-disable-next-line @typescript-eslint/no-unnecessary-condition -- `wake` sets it.
      } while (this.#isWanted && !closing.aborted);
    } catch (error) {
      onError(error);
    } finally {
      this.#draining = undefined;
    }
  }

  /** A path that is not on this machine is left to the process that it was given to. */
  async #next(): Promise<StoredSource | undefined> {
    if (this.parts.closing.aborted) return undefined;
    return (await pendingSources(this.parts.db)).find(
      ({ id, origin }) =>
        origin.kind !== 'path' ||
        this.#asked.has(id) ||
        existsSync(/* turbopackIgnore: true */ origin.path),
    );
  }

  async #runAll(lost: AbortSignal): Promise<void> {
    for (let next = await this.#next(); next && !lost.aborted; next = await this.#next()) {
      const stop = new AbortController();
      this.#current = { id: next.id, stop };
      await this.#run(next.id, stop, lost).finally(() => (this.#current = undefined));
    }
  }

  async #run(id: string, stop: AbortController, lost: AbortSignal): Promise<void> {
    const { db, tidy, onError, closing } = this.parts;
    const source = await startRun(db, id);
    if (!source) return;

    const tally = new Tally();
    const isInterrupted = () => closing.aborted || lost.aborted;
    const heartbeat = setInterval(() => {
      if (isInterrupted()) stop.abort();
      else
        saveProgress(db, id, tally.progress()).then(
          (isWanted) => isWanted || stop.abort(),
          onError,
        );
    }, HEARTBEAT_MS);
    const broke = (error: unknown): RunReport =>
      stop.signal.aborted
        ? tally.report('cancelled')
        : tally.report('failed', hideInMessage(reasonOf(error), source.origin));

    let report = await readSource(source, this.parts, tally, stop.signal).catch(broke);
    try {
      if (!isInterrupted()) await tidy();
    } catch (error) {
      report = broke(error);
    }
    clearInterval(heartbeat);
    // Left as `reading`, it is resumed by whichever process comes next.
    if (!isInterrupted()) await finishRun(db, id, report);
  }
}
