/** A failure that asking again would not mend. Its message is the reason that users see. */
export class FinalFailure extends Error {}

const REASONS: Record<string, string> = {
  EACCES: 'Permission to read it was denied.',
  EPERM: 'Permission to read it was denied.',
  ENOENT: 'It leads to nothing that exists.',
  ELOOP: 'It is a loop of symbolic links.',
  ECONNREFUSED: 'The server refused the connection.',
  ECONNRESET: 'The server broke off the connection.',
  UND_ERR_SOCKET: 'The server broke off the connection.',
  UND_ERR_CONNECT_TIMEOUT: 'The server did not accept the connection in time.',
  ENOTFOUND: 'The host name was not found.',
  EAI_AGAIN: 'The host name could not be looked up.',
};

export const codeOf = (error: unknown) =>
  error instanceof Error && 'code' in error ? String(error.code) : '';

export const reasonOf = (error: unknown) =>
  REASONS[codeOf(error)] ?? (error instanceof Error ? error.message || error.name : String(error));

export const failed = (url: string, reason: string) => ({ type: 'failed', url, reason }) as const;

export const skipped = (url: string, reason: string) => ({ type: 'skipped', url, reason }) as const;
