import type { Result } from '@/app/actions/guarded';

export const UNREACHABLE = 'The server did not answer. Check your connection, or reload the page.';

/** Turns an action that never reached the server into a failure like any other. */
export function reach<T>(action: Promise<Result<T>>): Promise<Result<T>> {
  return action.catch(() => ({ ok: false, message: UNREACHABLE }));
}
