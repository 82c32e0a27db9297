import { once } from 'node:events';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { crawled, instantClock, serve, startCrawl } from '@/test/crawl-harness';
import {
  answers,
  htmlPage,
  inTurn,
  redirects,
  serves,
  sitemap,
  sitemapIndex,
} from '@/test/docs-site';
import { retryAfterMs, SYSTEM_CLOCK } from './pace';

const ok = serves(htmlPage('Page'));
const many = (count, handler = ok) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`/p${n}`, handler]));

/** A site whose sitemap lists these pages in order. */
async function listing(pages, others = {}) {
  const site = await serve({ '/s.xml': sitemap(...Object.keys(pages)), ...pages, ...others });
  return { ...site, start: `${site.url}/s.xml` };
}

describe('robots.txt', () => {
  test('holds for our own name, and for where a redirect leads', async () => {
    const site = await listing(
      { '/open': ok, '/closed/a': ok, '/door': redirects('/closed/b') },
      {
        '/robots.txt': '\uFEFFUser-agent: basset\nDisallow: /closed/\n\nUser-agent: *\nDisallow: /',
      },
    );
    const { read, skipped } = await crawled(site.start);
    expect(read).toEqual(['/open']);
    expect(Object.keys(skipped).sort()).toEqual(['/closed/a', '/door']);
    expect(site.asked().sort()).toEqual(['/door', '/open', '/robots.txt', '/s.xml']);
  });

  test('of another origin holds there', async () => {
    const other = await serve({ '/robots.txt': 'User-agent: *\nDisallow: /' });
    const site = await serve({ '/': redirects(`${other.url}/a`) });
    expect((await crawled(site.url)).skipped).toEqual({ '/': 'robots.txt disallows it.' });
    expect(other.asked()).toEqual(['/robots.txt']);
  });

  test.each([401, 403, 404])('allows everything when it answers %i', async (status) => {
    const site = await listing({ '/a': ok }, { '/robots.txt': answers(status) });
    expect(await crawled(site.start)).toMatchObject({ read: ['/a'], complete: true });
  });

  test.each([429, 500, 503])('allows nothing when it answers %i', async (status) => {
    const site = await listing({ '/a': ok }, { '/robots.txt': answers(status) });
    const { failed, complete } = await crawled(site.start);
    expect(failed['/s.xml']).toMatch(/^robots.txt could not be read/);
    expect(complete).toBe(false);
    expect(new Set(site.asked())).toEqual(new Set(['/robots.txt']));
  });

  test.each([
    [2, 2000],
    [86_400, 60_000],
  ])('spaces requests by a Crawl-delay of %i', async (seconds, ms) => {
    const site = await listing(many(4), {
      '/robots.txt': `User-agent: *\nCrawl-delay: ${seconds}`,
    });
    const clock = instantClock();
    const start = clock.now();
    expect((await crawled(site.start, { clock })).read).toHaveLength(4);
    expect(clock.now() - start).toBe(5 * ms);
  });
});

describe('Retry-After', () => {
  const now = Date.UTC(2030, 0, 1);

  test.each([
    ['7', undefined, 7000],
    ['Tue, 01 Jan 2030 00:00:09 GMT', undefined, 9000],
    ['Tue Jan  1 00:00:09 2030', undefined, 9000],
    ['Tue, 01 Jan 2030 00:00:09 GMT', 'Tue, 01 Jan 2030 00:00:05 GMT', 4000],
    ['Mon, 31 Dec 2029 00:00:00 GMT', undefined, 0],
    ['-1', undefined, undefined],
    ['soon', undefined, undefined],
  ])('reads %j with the date %j', (value, date, ms) => {
    expect(retryAfterMs({ 'retry-after': value, date }, now)).toBe(ms);
  });

  test('pauses the whole host, even after the last attempt', async () => {
    const site = await listing({ '/busy': answers(429, { 'retry-after': '7' }), '/next': ok });
    const clock = instantClock();
    const { read } = await crawled(site.start, { clock, limits: { concurrency: 1 } });
    expect(read).toEqual(['/next']);
    expect(clock.sleeps).toEqual([7000, 7000, 7000]);
  });

  test('that is too long fails its page, and the rest go on after the longest pause', async () => {
    const site = await listing({ '/busy': answers(503, { 'retry-after': '3600' }), '/next': ok });
    const clock = instantClock();
    const { read } = await crawled(site.start, { clock, limits: { concurrency: 1 } });
    expect(read).toEqual(['/next']);
    expect(clock.sleeps).toEqual([60_000]);
  });

  test('that is too long twice running ends the requests', async () => {
    const site = await listing(many(5, answers(429, { 'retry-after': '3600' })));
    const { failed } = await crawled(site.start, { limits: { concurrency: 1 } });
    expect(failed['/p4']).toBe('The server asked for a wait of 3600 s.');
    expect(site.asked().slice(2)).toEqual(['/p0', '/p1']);
  });
});

describe('limits', () => {
  const hangsUp = (response) => void response.destroy();
  const packed = (encoding, bytes) => serves(bytes, { 'content-encoding': encoding });

  test('a passing fault is tried again, ever later', async () => {
    const site = await listing({ '/a': inTurn(hangsUp, answers(502), ok) });
    const clock = instantClock();
    expect((await crawled(site.start, { clock })).read).toEqual(['/a']);
    expect(clock.sleeps).toEqual([500, 1000]);
  });

  test.each([
    ['answers 500', answers(500), /500/, 3],
    ['answers 403', answers(403), /403 Forbidden/, 1],
    ['answers 304 unasked', answers(304), /304/, 1],
    ['hangs up', hangsUp, /broke off/, 3],
    [
      'is cut short',
      (response) => {
        response.writeHead(200, { 'content-type': 'text/html', 'content-length': 99 });
        response.write('<p>', () => response.destroy());
      },
      /broke off/,
      3,
    ],
    ['redirects for ever', redirects('/bad'), /more than 5 times/, 6],
    ['is too large', serves('x'.repeat(2 ** 20 + 1)), /larger than 1 MB/, 1],
    ['unpacks too large', packed('gzip', gzipSync(Buffer.alloc(2 ** 24))), /larger than 1 MB/, 1],
    ['does not unpack', packed('gzip', gzipSync('text').subarray(0, 14)), /damaged/, 3],
  ])('a page that %s fails alone', async (_, bad, reason, requests) => {
    const site = await listing({ '/bad': bad, '/good': ok });
    const { read, failed } = await crawled(site.start, { limits: { pageBytes: 2 ** 20 } });
    expect(read).toEqual(['/good']);
    expect(failed).toEqual({ '/bad': expect.stringMatching(reason) });
    expect(site.asked().filter((path) => path === '/bad')).toHaveLength(requests);
  });

  test('a reply that never ends is given up', async () => {
    const site = await serve({
      '/': (response) => void response.writeHead(200, { 'content-type': 'text/html' }).write('<p>'),
    });
    const { failed } = await crawled(site.url, { limits: { requestMs: 200, attempts: 1 } });
    expect(failed).toEqual({ '/': 'It took more than 0.2 s.' });
  });

  test('compressed pages arrive unpacked', async () => {
    const site = await listing({
      '/a': packed('gzip', gzipSync('Text')),
      '/b': packed('br', brotliCompressSync('Text')),
    });
    const { pages } = await crawled(site.start);
    expect(pages.map(({ bytes }) => String(bytes))).toEqual(['Text', 'Text']);
  });

  test('a host that stops answering is given up', async () => {
    const site = await listing(many(100, hangsUp));
    const { failed } = await crawled(site.start, { limits: { concurrency: 1 } });
    expect(Object.keys(failed)).toHaveLength(100);
    expect(site.requests).toHaveLength(2 + 30);
  });

  test('endless links stop at the page limit', async () => {
    const site = await serve({ '*': htmlPage('Deeper', 'a/', 'b/') });
    const { read, failed, complete } = await crawled(site.url, { limits: { pages: 10 } });
    expect(read).toHaveLength(10);
    expect(Object.values(failed)).toEqual([expect.stringMatching(/limit of 10 pages/)]);
    expect(complete).toBe(false);
  });

  test('endless sitemaps stop at theirs', async () => {
    let count = 0;
    const site = await serve({
      '/robots.txt': '',
      '*': (...exchange) => sitemapIndex(`/${++count}.xml`)(...exchange),
    });
    const { failed } = await crawled(`${site.url}/0.xml`, { limits: { sitemaps: 3 } });
    expect(failed['/3.xml']).toMatch(/limit of 3 sitemaps/);
  });

  test('six pages are fetched at a time, and no further ahead of the reader', async () => {
    const held = [];
    const inSixes = (...exchange) => {
      if (held.push(exchange) === 6) for (const waiting of held.splice(0)) ok(...waiting);
    };
    const site = await listing(many(30, inSixes));
    let taken = 0;
    for await (const event of startCrawl(site.start)) {
      if (event.type !== 'page') continue;
      await (await fetch(`${site.url}/meanwhile`)).text();
      expect(site.asked().filter((path) => path.startsWith('/p')).length).toBeLessThanOrEqual(
        6 + taken++,
      );
    }
    expect(taken).toBe(30);
  });
});

describe('an abort', () => {
  const reason = new Error('Cancelled');

  test('closes the open requests and throws its reason', async () => {
    const controller = new AbortController();
    let closed;
    const site = await listing({
      '/slow': (response) => {
        closed = once(response, 'close');
        controller.abort(reason);
      },
    });
    await expect(crawled(site.start, { signal: controller.signal })).rejects.toBe(reason);
    await closed;
  });

  test('ends a pause', async () => {
    const controller = new AbortController();
    const site = await listing({ '/busy': answers(429, { 'retry-after': '600' }) });
    const sleep = (ms, signal) => {
      const sleeping = SYSTEM_CLOCK.sleep(ms, signal);
      controller.abort(reason);
      return sleeping;
    };
    const clock = { ...SYSTEM_CLOCK, sleep };
    const options = { signal: controller.signal, clock, limits: { pauseMs: 600_000 } };
    await expect(crawled(site.start, options)).rejects.toBe(reason);
  });
});

test('credentials go to their origin alone, and into no event', async () => {
  const other = await serve({ '*': ok });
  const site = await serve({
    '/': htmlPage('Home', 'a', 'away', 'bad'),
    '/a': ok,
    '/bad': answers(500),
    '/away': redirects(`${other.url.replace('//', '//them:hunter2@')}/b`),
  });
  const { events, read } = await crawled(site.url.replace('//', '//me:hunter2%40@'));
  const sent = ({ requests }) => new Set(requests.map(({ headers }) => headers.authorization));
  expect(read).toEqual(['/', '/a']);
  expect(sent(site)).toEqual(new Set([`Basic ${btoa('me:hunter2@')}`]));
  expect(sent(other)).toEqual(new Set([undefined]));
  expect(JSON.stringify(events)).not.toContain('hunter2');
});
