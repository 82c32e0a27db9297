import { describe, expect, test } from 'vitest';
import { crawled, serve } from '@/test/crawl-harness';
import { htmlPage, redirects, sitemap } from '@/test/docs-site';
import { isPublicAddress } from './guard';

describe('isPublicAddress', () => {
  const words = (text) => text.trim().split(/\s+/);

  test.each(
    words(`
      127.0.0.1 127.255.255.254 0.0.0.0 0.1.2.3 10.0.0.1 172.16.0.0 172.31.255.255 192.168.1.1
      169.254.169.254 100.64.0.0 100.127.255.255 192.0.0.192 192.0.2.1 198.18.0.1 224.0.0.1
      240.0.0.1 255.255.255.255 :: ::1 0:0:0:0:0:0:0:1 fe80::1 fe80::1%eth0 fc00::1 fd00:ec2::254
      fec0::1 ff02::1 ::ffff:127.0.0.1 ::ffff:7f00:1 ::ffff:8.8.8.8 ::7f00:1 ::10.0.0.1
      64:ff9b::a00:1 2002:7f00:1:: 2001::1 2001:db8::1 4000::1
      2130706433 0x7f.1 010.0.0.1 8.8 localhost`),
  )('refuses %s', (address) => expect(isPublicAddress(address)).toBe(false));

  test.each(
    words('8.8.8.8 11.0.0.0 172.15.255.255 172.32.0.0 100.63.255.255 100.128.0.0 2606:4700::1111'),
  )('allows %s', (address) => expect(isPublicAddress(address)).toBe(true));
});

describe('a guarded crawl', () => {
  const PRIVATE = /is a private address/;
  const LOOPBACK = '127.0.0.1';
  const INSIDE = '127.0.0.2';
  // macOS answers on 127.0.0.1 alone.
  const HAS_SECOND_LOOPBACK = process.platform !== 'darwin';

  /** A loopback server whose address plays a public one. */
  async function setUp(routes = {}) {
    const site = await serve({ '/': htmlPage('Home'), ...routes });
    const { port } = new URL(site.url);
    const network = {
      resolve: async (name) => [{ address: name === 'public.test' ? LOOPBACK : INSIDE, family: 4 }],
      isPublic: (address) => address === LOOPBACK,
    };
    return {
      site,
      port,
      url: `http://public.test:${port}`,
      guard: { allowPrivate: false, network },
    };
  }

  test.each([
    '127.0.0.1',
    '2130706433',
    '0x7f.1',
    '0177.0.0.1',
    '127.1',
    '[::ffff:127.0.0.1]',
    'localhost',
  ])('does not connect to %s', async (host) => {
    const { site, port } = await setUp();
    for (const scheme of ['http', 'https']) {
      const result = await crawled(`${scheme}://${host}:${port}/`, { allowPrivate: false });
      expect(result).toMatchObject({
        failed: { '/': expect.stringMatching(PRIVATE) },
        complete: false,
      });
    }
    expect(site.requests).toEqual([]);
  });

  test('reads a public site', async () => {
    const { url, guard } = await setUp();
    expect(await crawled(url, guard)).toMatchObject({ read: ['/'], complete: true });
  });

  describe.runIf(HAS_SECOND_LOOPBACK).each([INSIDE, 'inside.test'])('towards %s', (host) => {
    test.each([
      ['a redirect', (inside) => ({ '/': redirects(inside) })],
      ['a redirect of robots.txt', (inside) => ({ '/robots.txt': redirects(inside) })],
      ['a redirect of a sitemap', (inside) => ({ '/sitemap.xml': redirects(inside) })],
      ['a sitemap in robots.txt', (inside) => ({ '/robots.txt': `Sitemap: ${inside}` })],
      [
        'a listed redirect',
        (inside) => ({ '/sitemap.xml': sitemap('/a'), '/a': redirects(inside) }),
      ],
    ])('stops at %s', async (_, routesTo) => {
      const inside = await serve({ '*': htmlPage('Secret') }, { host: INSIDE });
      const { url, guard } = await setUp(routesTo(`${inside.url.replace(INSIDE, host)}/secret`));
      const result = await crawled(url, guard);
      expect(Object.values(result.failed)).toEqual([expect.stringMatching(PRIVATE)]);
      expect(inside.requests).toEqual([]);
    });
  });

  test.runIf(HAS_SECOND_LOOPBACK)(
    'checks every connection, so a name cannot be rebound',
    async () => {
      const site = await serve({
        '/robots.txt': (response) => void response.writeHead(404, { connection: 'close' }).end(),
      });
      const port = Number(new URL(site.url).port);
      const inside = await serve({ '*': htmlPage('Secret') }, { host: INSIDE, port });
      let lookups = 0;
      const network = {
        resolve: async () => [{ address: lookups++ === 0 ? LOOPBACK : INSIDE, family: 4 }],
        isPublic: (address) => address === LOOPBACK,
      };
      const url = site.url.replace(LOOPBACK, 'rebound.test');
      expect((await crawled(url, { allowPrivate: false, network })).failed['/']).toMatch(PRIVATE);
      expect(site.asked()).toEqual(['/robots.txt']);
      expect(inside.requests).toEqual([]);
    },
  );

  test('refuses a name of which any address is private', async () => {
    const { site, url } = await setUp();
    const network = {
      resolve: async () => [LOOPBACK, INSIDE].map((address) => ({ address, family: 4 })),
      isPublic: (address) => address === LOOPBACK,
    };
    expect((await crawled(url, { allowPrivate: false, network })).failed['/']).toMatch(PRIVATE);
    expect(site.requests).toEqual([]);
  });

  test('speaks only http and https', async () => {
    const { url, guard } = await setUp({ '/': redirects('file:///notes.md') });
    expect((await crawled(url, guard)).failed['/']).toMatch(/not a web address/);
    await expect(crawled('file:///notes.md', guard)).rejects.toThrow(/not an http or https/);
  });
});
