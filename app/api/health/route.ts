import { BassetError } from '@/lib/errors';
import { refuseForeign } from '@/lib/http/local-only';
import { openRoute } from '@/lib/http/route';
import { getRuntime } from '@/lib/runtime';

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = openRoute('GET', async (request) => {
  refuseForeign(request.headers);
  const health = await (await getRuntime()).health();
  if (!health.ok) throw new BassetError('unavailable', 'The database is not answering.');
  return health;
});
