import { randomUUID } from 'node:crypto';

declare global {
  /** Global, because Next may load a copy of this module for each page. */
  var bassetRuns: Map<string, AbortController> | undefined;
}

const runs = (globalThis.bassetRuns ??= new Map<string, AbortController>());

/** The id is unguessable and told only to the asker, so holding it is the right to stop the run. */
export function openRun(): { id: string; signal: AbortSignal } {
  const id = randomUUID();
  const controller = new AbortController();
  runs.set(id, controller);
  return { id, signal: controller.signal };
}

export function closeRun(id: string): void {
  runs.get(id)?.abort();
  runs.delete(id);
}
