import { BassetError } from '@/lib/errors';

/** The first cause of a failure, on one line. Drizzle's own message is the SQL and its values. */
export function reasonOf(error: unknown): string {
  if (error instanceof BassetError) return error.message;
  // Node reports a host name with several addresses this way, with no message.
  if (error instanceof AggregateError) return reasonOf(error.errors[0]);
  if (!(error instanceof Error)) return 'the database stopped without giving a reason';
  return error.cause ? reasonOf(error.cause) : error.message.replace(/\s+/g, ' ');
}
