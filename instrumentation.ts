/** Opens the database and the index when the server starts, not on its first request. */
export async function register(): Promise<void> {
  if (process.env.NEXT_RUNTIME !== 'nodejs') return;
  const { getRuntime } = await import('@/lib/runtime');
  // Whoever awaits the runtime reports a failure; `npm start` does so in one line.
  getRuntime().catch(() => undefined);
}
