import type { Runtime } from '@/lib/runtime';

declare global {
  /** Set by `npm start`, which is outside the bundle but must await the runtime and close it. */
  var onBassetRuntime: ((opening: Promise<Runtime>) => void) | undefined;
}

/** Opens the database and the index when the server starts, not on its first request. */
export async function register(): Promise<void> {
  if (process.env.NEXT_RUNTIME === 'nodejs') {
    const { getRuntime } = await import('@/lib/runtime');
    if (globalThis.onBassetRuntime) globalThis.onBassetRuntime(getRuntime());
    else await getRuntime();
  }
}
