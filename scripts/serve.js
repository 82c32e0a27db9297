import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { fail, ROOT, STOP_SIGNALS } from './run.js';

const HOST = '127.0.0.1';
/** How long requests under way get to finish. */
const GRACE_MS = 5000;

/**
 * Serves the production build from this process, so that nothing outlives it and holds the data.
 * @param {number} port
 */
export async function serve(port) {
  const { default: next } = await import('next');
  const app = next({ dir: ROOT, hostname: HOST, port });
  // Preparing sets off instrumentation.ts, but does not wait for it.
  /** @type {Promise<import('../lib/runtime').Runtime>} */
  const opening = new Promise((resolve) => {
    globalThis.onBassetRuntime = resolve;
  });
  const [runtime] = await Promise.all([opening, app.prepare()]);

  const handle = app.getRequestHandler();
  const server = createServer((request, response) => void handle(request, response));
  await listen(server, port);

  onStop(async () => {
    const drained = close(server);
    // A connection that is kept alive turns idle only when its response ends.
    setInterval(() => server.closeIdleConnections(), 50);
    await Promise.race([drained, sleep(GRACE_MS)]);
    server.closeAllConnections();
    await app.close();
    await runtime.close();
  });
  console.log(`Basset is ready at http://${HOST}:${port}`);
}

/**
 * Tells of a busy port before the build rather than after it.
 * @param {number} port
 */
export async function checkPort(port) {
  const server = createServer();
  await listen(server, port);
  await close(server);
}

/** @param {import('node:http').Server} server */
function close(server) {
  return new Promise((resolve) => server.close(resolve));
}

/**
 * @param {import('node:http').Server} server
 * @param {number} port
 */
async function listen(server, port) {
  try {
    await once(server.listen(port, HOST), 'listening');
  } catch (cause) {
    const { code, message } = /** @type {NodeJS.ErrnoException} */ (cause);
    const problem = code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${message})`;
    throw new Error(`Port ${port} ${problem}. Set PORT to another one.`, { cause });
  }
}

/**
 * Cleans up once and exits. Ctrl-C arrives twice, from the terminal and from npm.
 * @param {() => Promise<void>} cleanUp
 */
function onStop(cleanUp) {
  /** @type {Promise<void> | undefined} */
  let stopping;
  const stop = () => {
    stopping ??= cleanUp().then(() => process.exit(0), fail);
  };
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
}
