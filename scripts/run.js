import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

export const STOP_SIGNALS = /** @type {const} */ (['SIGINT', 'SIGTERM']);

/**
 * Runs a command in the project's folder, passing on any signal to stop.
 * @param {string} task What the command does, for the message when it fails.
 * @param {string} command
 * @param {string[]} args
 */
export async function run(task, command, args) {
  const child = spawn(command, args, { cwd: ROOT, stdio: 'inherit' });
  /** @param {NodeJS.Signals} signal */
  const forward = (signal) => child.kill(signal);
  for (const signal of STOP_SIGNALS) process.on(signal, forward);
  try {
    await once(child, 'exit');
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, forward);
  }
  if (child.killed) throw new Error(`${task} was interrupted.`);
  if (child.exitCode !== 0) throw new Error(`${task} failed; the output above says why.`);
}

/**
 * Ends the process with one line and no stack trace.
 * @param {unknown} error
 * @returns {never}
 */
export function fail(error) {
  console.error(error instanceof Error ? error.message : String(error));
  process.exit(1);
}
