import { setTimeout as sleep } from 'node:timers/promises';
import type { ListedSource } from '@/ingest/library/types';
import type { RetrievalStatus } from '@/lib/retrieval/types';
import type { Runtime } from '@/lib/runtime';

const TICK_MS = 500;
/** A stream is not told when its page moves on, so it ends by itself and the page asks again. */
const TICKS = 20;

export interface LibraryView {
  sources: ListedSource[];
  retrieval: RetrievalStatus;
}

export async function viewLibrary({ library, retriever }: Runtime): Promise<LibraryView> {
  return { sources: await library.listSources(), retrieval: retriever.status };
}

/** The view now, and then each time that it changes. */
export async function* libraryChanges(runtime: Runtime): AsyncGenerator<LibraryView> {
  let sent = '';
  for (let tick = 0; tick < TICKS; tick++) {
    const view = await viewLibrary(runtime);
    const text = JSON.stringify(view);
    if (text !== sent) yield view;
    sent = text;
    await sleep(TICK_MS);
  }
}
