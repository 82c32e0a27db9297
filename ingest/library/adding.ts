import { BassetError } from '@/lib/errors';
import { TOPICS, type Origin } from '../types';
import type { NewSource } from './source-store';

function problemOf(origin: Origin): string | null {
  if (origin.kind === 'path') return 'A file or folder can be added only with `npm run ingest`.';
  if (origin.kind === 'datadog')
    return origin.topics.length > 0 ? null : 'Choose at least one topic.';
  const isWeb = URL.canParse(origin.url) && /^https?:$/.test(new URL(origin.url).protocol);
  return isWeb ? null : 'Give an address that starts with http:// or https://.';
}

/** Throws unless a web user may add the origin. */
export function refuseForWeb(origin: Origin): void {
  const problem = problemOf(origin);
  if (problem) throw new BassetError('invalid_request', problem);
}

/** What to store for a source that may have been added before. */
export function combine(added: NewSource, earlier?: NewSource): NewSource {
  // From the web, adding what the command line added is only a refresh.
  const { id, origin, docsUrl, allowPrivate, trusted } =
    earlier?.trusted && !added.trusted ? earlier : added;
  // Asking for one more topic must not delete the pages of the others.
  const wanted = [added, earlier].flatMap((each) =>
    each?.origin.kind === 'datadog' ? each.origin.topics : [],
  );
  const topics = TOPICS.filter((topic) => wanted.includes(topic));
  return {
    id,
    origin: origin.kind === 'datadog' ? { ...origin, topics } : origin,
    docsUrl,
    allowPrivate,
    trusted,
  };
}
