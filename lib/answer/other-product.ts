import type { Source } from '@/lib/retrieval/types';

const LOG_SOURCE = /\bsource:([\w.-]*\w)/g;

/** A recipe for one product's logs is no ground for a request that does not name that product. */
export function isAboutAnotherProduct({ text }: Source, request: string): boolean {
  const named = new Set([...text.matchAll(LOG_SOURCE)].map(([, name = '']) => name.toLowerCase()));
  const [only] = named;
  return only !== undefined && named.size === 1 && !request.toLowerCase().includes(only);
}
