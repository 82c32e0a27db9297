import { headers } from 'next/headers';
import { refuseForeign } from '@/lib/http/local-only';
import { getRuntime } from '@/lib/runtime';

/** Pages show saved answers, so they turn away foreign hosts too. Reading is not rate-limited. */
export async function getPageRuntime() {
  refuseForeign(await headers());
  return getRuntime();
}
