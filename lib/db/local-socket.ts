import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { realpath, rm } from 'node:fs/promises';
import { createConnection, createServer, type Server } from 'node:net';

/** A local socket's address, the same under every name that the folder has. */
export async function socketAddress(
  folder: string,
  purpose: string,
  platform = process.platform,
): Promise<string> {
  const hash = createHash('sha256')
    .update(await realpath(folder))
    .update(`\0${purpose}`);
  const name = `basset-${hash.digest('hex').slice(0, 32)}`;
  // Some versions of Node pad an abstract name to its full 108 bytes, so leave nothing to pad.
  if (platform === 'linux') return `\0${name}`.padEnd(108, '-');
  return platform === 'win32' ? `\\\\.\\pipe\\${name}` : `/tmp/${name}.sock`;
}

/** Listens at the address, without keeping the process alive. Null when another process does. */
export async function claimSocket(address: string): Promise<Server | null> {
  const server = await listen(address);
  // A socket that is a file outlives a killed process.
  if (server || !address.startsWith('/') || !(await isAbandoned(address))) return server;
  await rm(address, { force: true });
  return listen(address);
}

/** Null when the address is taken. */
async function listen(path: string): Promise<Server | null> {
  const server = createServer().unref();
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
