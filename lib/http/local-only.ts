import { BassetError } from '@/lib/errors';

const LOOPBACK_HOST = /^(([\w-]+\.)*localhost|127(\.\d{1,3}){3}|\[::1\])(:\d+)?$/i;

/**
 * With no sign-in, the loopback address is the only lock. A web page can get past it by posting
 * from its own origin, or by pointing its own host name at 127.0.0.1.
 */
export function refuseForeign(headers: Headers): void {
  const [host, origin] = [headers.get('host'), headers.get('origin')];
  if (host !== null && !LOOPBACK_HOST.test(host)) {
    throw new BassetError('forbidden', 'Basset answers only at localhost, 127.0.0.1 or [::1].');
  }
  if (origin !== null && origin.replace(/^https?:\/\//, '').toLowerCase() !== host?.toLowerCase()) {
    throw new BassetError('forbidden', 'Basset does not take requests from other sites’ pages.');
  }
}
