import { parentPort } from 'node:worker_threads';
import { messageOf } from '@/lib/errors';
import { selectChunks } from '../duplicates';
import { extractPage } from '../extract/extract';

const TASKS = { extractPage, selectChunks };

export type Tasks = typeof TASKS;

export type Outcome<Value> = { value: Value } | { reason: string };

function perform({ task, input }: { task: keyof Tasks; input: never }): Outcome<unknown> {
  try {
    return { value: TASKS[task](input) };
  } catch (error) {
    return { reason: messageOf(error) };
  }
}

parentPort?.on('message', (request: Parameters<typeof perform>[0]) => {
  parentPort?.postMessage(perform(request));
});
parentPort?.postMessage('ready');
