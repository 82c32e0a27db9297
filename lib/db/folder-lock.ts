import { once } from 'node:events';
import { claimSocket, socketAddress } from './local-socket';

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
  const server = await claimSocket(await socketAddress(folder, 'lock', platform));
  if (!server) {
    throw new Error('another Basset process is using it. Stop that one, or choose another folder.');
  }
  server.on('connection', (socket) => socket.destroy());
  return async () => {
    await once(server.close(), 'close');
  };
}
