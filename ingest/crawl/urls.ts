import { unescape } from 'node:querystring';

/** A web address without credentials, fragment or tracking; null for anything else. */
export function webUrl(text: string, base?: URL): URL | null {
  if (!URL.canParse(text, base)) return null;
  const url = new URL(text, base);
  if (url.protocol !== 'http:' && url.protocol !== 'https:') return null;
  url.username = url.password = url.hash = '';
  url.search = url.search
    .slice(1)
    .split('&')
    .filter((pair) => !pair.startsWith('utm_'))
    .join('&');
  return url;
}

/** The Authorization header for the credentials in an address, if it has any. */
export function authorizationOf({ username, password }: URL): string | undefined {
  if (!username && !password) return undefined;
  return `Basic ${Buffer.from(unescape(`${username}:${password}`)).toString('base64')}`;
}

/** Sitemaps often differ from their site in the scheme or a `www.`. */
export const isSameSite = (one: URL, other: URL) =>
  one.host.replace(/^www\./, '') === other.host.replace(/^www\./, '');

/** The last part of the path, without a final slash. */
export const nameOf = (url: URL) => unescape(/([^/]*)\/?$/.exec(url.pathname)?.[1] ?? '');

/** The folder of what is below a page: `/logs/` for `/logs`, `/logs.md` and `/logs/index.html`. */
export function scopeOf(page: URL): URL {
  const scope = new URL(page.origin);
  scope.pathname = page.pathname
    .replace(/\/(_?index|readme|llms)\.[a-z]+$/i, '/')
    .replace(/(\.(html?|md|txt)|\/)?$/i, '/');
  return scope;
}

export const isWithin = (url: URL, scope: URL) =>
  url.origin === scope.origin && `${url.pathname}/`.startsWith(scope.pathname);
