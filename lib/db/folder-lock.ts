import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { realpath, rm } from 'node:fs/promises';
import { createConnection, createServer, type Server } from 'node:net';

/**
 * Claims a folder for this process, and returns the function that frees it.
 *
 * The lock is a local socket named after the folder. The system closes it however the process
 * ends, so there is no timeout to wait out and no process id to mistake for a living one.
 */
export async function lockFolder(
  folder: string,
  platform = process.platform,
): Promise<() => Promise<void>> {
  const digest = createHash('sha256')
    .update(await realpath(folder))
    .digest('hex');
  const server = await claim(`basset-${digest.slice(0, 32)}`, platform);
  if (!server) {
    throw new Error('another Basset process is using it. Stop that one, or choose another folder.');
  }
  return async () => {
    await once(server.close(), 'close');
  };
}

async function claim(name: string, platform: NodeJS.Platform): Promise<Server | null> {
  // Some versions of Node pad an abstract name to its full 108 bytes, so leave nothing to pad.
  if (platform === 'linux') return listen(`\0${name}`.padEnd(108, '-'));
  if (platform === 'win32') return listen(`\\\\.\\pipe\\${name}`);

  // Elsewhere a socket is a file, which outlives a killed process.
  const path = `/tmp/${name}.sock`;
  const server = await listen(path);
  if (server || !(await isAbandoned(path))) return server;
  await rm(path, { force: true });
  return listen(path);
}

/** Null when the address is taken. */
async function listen(path: string): Promise<Server | null> {
  const server = createServer((socket) => socket.destroy()).unref();
  try {
    await once(server.listen({ path, exclusive: true }), 'listening');
    return server;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') return null;
    throw error;
  }
}

async function isAbandoned(path: string): Promise<boolean> {
  const socket = createConnection(path);
  try {
    await once(socket, 'connect');
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ECONNREFUSED';
  } finally {
    socket.destroy();
  }
}
