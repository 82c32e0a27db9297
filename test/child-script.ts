import { fork } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';

/** Runs a TypeScript file in a process of its own, which never outlives the current test. */
export function startScript(file: string, argument: unknown) {
  const child = fork(file, [JSON.stringify(argument)], { execArgv: ['--import', 'tsx'] });
  const exited = once(child, 'exit');
  const messages = [];
  child.on('message', (message) => messages.push(message));

  const kill = async () => {
    child.kill('SIGKILL');
    await exited;
  };
  onTestFinished(kill);

  return {
    messages,
    kill,
    waitForMessages: async (count: number) => {
      while (messages.length < count) {
        if (child.exitCode !== null) throw new Error(`${file} exited with ${child.exitCode}.`);
        await Promise.race([once(child, 'message'), exited]);
      }
    },
  };
}
