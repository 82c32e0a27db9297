import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

export interface SiteRequest {
  /** With its query. */
  path: string;
  headers: IncomingHttpHeaders;
  /** The site's own origin. */
  origin: string;
  status?: number;
}

export type Handler = (response: ServerResponse, request: SiteRequest) => void | Promise<void>;

/** By path, with `*` for all other paths. Plain content gets its type from the path. */
export type Routes = Record<string, string | Uint8Array | Handler>;

const TYPES = {
  '': 'text/html',
  '.html': 'text/html',
  '.md': 'text/markdown',
  '.txt': 'text/plain',
  '.xml': 'application/xml',
  '.json': 'application/json',
};

/** A 200 with an ETag, or a 304 for a client that has it. */
export function serves(content: string | Uint8Array, headers = {}): Handler {
  return (response, request) => {
    const etag = `"${createHash('sha1').update(content).digest('hex')}"`;
    const type = TYPES[extname(request.path.split('?')[0])] ?? 'application/octet-stream';
    if (request.headers['if-none-match'] === etag) response.writeHead(304, { etag }).end();
    else response.writeHead(200, { 'content-type': type, etag, ...headers }).end(content);
  };
}

export function answers(status: number, headers = {}): Handler {
  return (response) => void response.writeHead(status, headers).end();
}

export const redirects = (location: string, status = 301) => answers(status, { location });

/** One handler for each request; the last answers from then on. */
export function inTurn(...handlers: Handler[]): Handler {
  let count = 0;
  return (...exchange) => handlers[Math.min(count++, handlers.length - 1)](...exchange);
}

function listsIn(root: string, item: string) {
  return (...paths: string[]): Handler =>
    (response, request) => {
      const urls = paths.map((path) => new URL(path, request.origin).href.replace(/&/g, '&amp;'));
      const items = urls.map((url) => `<${item}><loc>${url}</loc></${item}>`).join('\n');
      const namespace = 'http://www.sitemaps.org/schemas/sitemap/0.9';
      const xml = `<?xml version="1.0"?>\n<${root} xmlns="${namespace}">${items}</${root}>`;
      return serves(xml)(response, request);
    };
}

export const sitemap = listsIn('urlset', 'url');
export const sitemapIndex = listsIn('sitemapindex', 'sitemap');

/** A small English page with these links. */
export function htmlPage(title: string, ...links: string[]) {
  const anchors = links.map((link) => `<a href="${link}">Read on</a>`).join(' ');
  return `<!doctype html><html lang="en"><title>${title}</title><h1>${title}</h1><p>About ${title}. ${anchors}</p>`;
}

/** A plain static file server with directory listings. */
export function staticFolder(folder: string): Routes {
  const handler: Handler = (response, request) => {
    const { pathname } = new URL(request.path, request.origin);
    const path = join(folder, join('/', decodeURIComponent(pathname)));
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return answers(404)(response, request);
    if (stats.isFile()) return serves(readFileSync(path))(response, request);
    if (!pathname.endsWith('/')) return redirects(`${pathname}/`)(response, request);
    const items = readdirSync(path, { withFileTypes: true }).map((entry) => {
      const href = encodeURIComponent(entry.name) + (entry.isDirectory() ? '/' : '');
      return `<li><a href="${href}">${href}</a></li>`;
    });
    const listing = `<title>Directory listing for ${pathname}</title><ul>${items.join('')}</ul>`;
    return serves(listing, { 'content-type': 'text/html' })(response, request);
  };
  return { '*': handler };
}

/**
 * A site laid out as docs.datadoghq.com is, from pages by path (`/logs/explorer/`): a sitemap
 * index, a sitemap for each language, and `/pages.json` for the pages that have Markdown.
 */
export function datadogSite(pages: Record<string, { html?: string; markdown?: string }>): Routes {
  const paths = Object.keys(pages);
  const markdownPath = (path: string) => path.replace(/\/$/, '.md');
  const withMarkdown = paths.filter((path) => pages[path].markdown !== undefined);
  const sitemaps = ['/en/sitemap.xml', '/fr/sitemap.xml'];
  return {
    '/robots.txt': (response, request) => {
      const lines = ['/sitemap.xml', ...sitemaps].map((at) => `Sitemap: ${request.origin}${at}`);
      return serves(['User-agent: *', 'Disallow:', ...lines].join('\n'))(response, request);
    },
    '/sitemap.xml': sitemapIndex(...sitemaps),
    '/en/sitemap.xml': sitemap(...paths),
    '/fr/sitemap.xml': sitemap(...paths.map((path) => `/fr${path}`)),
    '/pages.json': (response, request) => {
      const entries = withMarkdown.map((path) => [request.origin + markdownPath(path), {}]);
      return serves(JSON.stringify(Object.fromEntries(entries)))(response, request);
    },
    ...Object.fromEntries(paths.map((path) => [path, pages[path].html ?? htmlPage(path)])),
    ...Object.fromEntries(withMarkdown.map((path) => [markdownPath(path), pages[path].markdown])),
  };
}

/** A site on loopback. It imports no test runner, so Vitest and Playwright can both use it. */
export async function startDocsSite(routes: Routes = {}, { host = '127.0.0.1', port = 0 } = {}) {
  const requests: SiteRequest[] = [];
  const server = createServer(async (incoming, response) => {
    const { url: path = '', headers } = incoming;
    const request: SiteRequest = { path, headers, origin: `http://${headers.host}` };
    requests.push(request);
    const route = routes[request.path] ?? routes['*'] ?? answers(404);
    await (typeof route === 'function' ? route : serves(route))(response, request);
    request.status = response.statusCode;
  });
  await once(server.listen(port, host), 'listening');

  return {
    /** Without a final slash. */
    url: `http://${host}:${(server.address() as AddressInfo).port}`,
    /** Change these to change the site. */
    routes,
    requests,
    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}

export type DocsSite = Awaited<ReturnType<typeof startDocsSite>>;
