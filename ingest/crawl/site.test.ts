import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { crawled, serve } from '@/test/crawl-harness';
import { answers, htmlPage, redirects, serves, sitemap, sitemapIndex } from '@/test/docs-site';

const pages = (...paths) => Object.fromEntries(paths.map((path) => [path, htmlPage(path)]));
const urlset = (entries) =>
  `<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9" xmlns:xhtml="http://www.w3.org/1999/xhtml">${entries}</urlset>`;

describe('a page', () => {
  test('leads to the pages below its path, each once', async () => {
    const other = await serve();
    const outside = ['/docs-old/', '/', `${other.url}/docs/x`, 'mailto:a@b.test', 'logo.png'];
    const site = await serve({
      '/docs': redirects('/docs/'),
      '/docs/': htmlPage('Docs', 'a', 'a#part', 'a?utm_source=x', 'b.md', 'lost', ...outside),
      '/docs/a': `<base href="/docs/deep/">${htmlPage('A', 'c', '..')}`,
      '/docs/b.md': 'See [more][1], not `[code](code.md)`.\n\n[1]: d.txt',
      '/docs/d.txt': 'Plain.',
      ...pages('/docs/deep/c'),
    });
    const result = await crawled(`${site.url}/docs`);
    expect(result).toMatchObject({
      read: ['/docs/', '/docs/a', '/docs/b.md', '/docs/d.txt', '/docs/deep/c'],
      gone: ['/docs/lost'],
      complete: true,
    });
    expect(result.events.findLast(({ type }) => type === 'found').total).toBe(6);
    expect(site.requests).toHaveLength(8);
    expect(other.requests).toEqual([]);
  });

  test.each([
    ['/docs/intro', 302, ['/docs/intro', '/docs/next']],
    ['/moved/', 301, ['/moved/', '/moved/next']],
  ])('that redirects to %s keeps the right scope', async (target, status, read) => {
    const site = await serve({
      '/docs/': redirects(target, status),
      [target]: htmlPage('Start', 'next'),
      ...pages('/docs/next', '/moved/next'),
    });
    expect((await crawled(`${site.url}/docs/`)).read).toEqual(read);
  });

  test('goes by the address where its redirects end', async () => {
    const site = await serve({
      '/d/': htmlPage('Docs', 'old', 'older', 'away', 'alias'),
      '/d/old': redirects('/d/new'),
      '/d/older': redirects('/d/new'),
      '/d/away': redirects('/blog'),
      '/d/alias': '<meta http-equiv="refresh" content="0; url=/d/real">',
      ...pages('/d/new', '/d/real', '/blog'),
    });
    expect((await crawled(`${site.url}/d/`)).read).toEqual(['/d/', '/d/new', '/d/real']);
  });

  test('gets its format and charset from its type, or else its name', async () => {
    const as = (type) => serves('Text', { 'content-type': type });
    const site = await serve({
      '/': htmlPage('Home', 'a.md', 'b.md', 'c', 'd', 'e'),
      '/a.md': as('application/octet-stream'),
      '/b.md': as('text/plain; charset="windows-1252"'),
      '/c': as('text/plain'),
      '/d': as('application/pdf'),
      '/e': as('TEXT/HTML'),
    });
    const { known, skipped } = await crawled(site.url);
    const read = ['a.md', 'b.md', 'c', 'e'].map((name) => known(`${site.url}/${name}`));
    expect(read.map(({ format }) => format)).toEqual(['markdown', 'markdown', 'text', 'html']);
    expect(read[1].charset).toBe('windows-1252');
    expect(skipped).toEqual({ '/d': 'It is not HTML, Markdown or text.' });
  });

  test('in another language is skipped, however that is said', async () => {
    const site = await serve({
      '/': `<link rel="alternate" hreflang="de" href="/start">${htmlPage('Home', 'fr/', 'pt-BR/a', 'it/', 'lang', 'header', 'both', 'own')}`,
      '/lang': '<html class="x" lang=ja><p>Text',
      '/header': serves('<p>Text', { 'content-language': 'ko' }),
      '/both': serves('<p>Text', { 'content-language': 'de, en-GB' }),
      '/own': serves(htmlPage('Own'), { 'content-language': 'de' }),
      '*': htmlPage('Any'),
    });
    const { read, skipped } = await crawled(site.url);
    expect(read).toEqual(['/', '/both', '/it/', '/own']);
    expect(Object.keys(skipped).sort()).toEqual(['/fr/', '/header', '/lang', '/pt-BR/a', '/start']);
  });
});

test.each([
  ['with a title', (links) => `<title>Index of /</title><a href="?C=N;O=D">Name</a>${links} 2 KB`],
  ['without one', (links) => `<pre>${links}</pre>`],
])('a directory listing %s gives its documents', async (_, listing) => {
  const names = ['a.md', 'LICENSE', '.git/', 'node_modules/', 'data.json'];
  const site = await serve({
    '/': listing(names.map((name) => `<a href="${name}">${name}</a>`).join('\n')),
    '/a.md': '[Elsewhere](/published/path/)',
  });
  const first = await crawled(site.url);
  expect(first).toMatchObject({ read: ['/a.md'], complete: true });
  expect(site.asked()).toEqual(['/robots.txt', '/', '/sitemap.xml', '/a.md']);
  expect((await crawled(site.url, { known: first.known })).unchanged).toEqual(['/a.md']);
  expect(site.requests.at(-1).status).toBe(304);
});

describe('nofollow and noindex', () => {
  const robots = (content, name = 'robots') => `<meta content="${content}" name=${name}>`;
  const tagged = (tag, ...links) => serves(htmlPage('Tagged', ...links), { 'x-robots-tag': tag });

  test('keep the crawler from links, unless another link allows it', async () => {
    const site = await serve({
      '/d/': `${htmlPage('Docs', 'meta', 'header', 'hub')}<a rel="noopener NoFollow" href="?action=delete">x</a><a rel=nofollow href="both">x</a>`,
      '/d/meta': robots('index, nofollow') + htmlPage('Meta', 'one'),
      '/d/header': tagged('nofollow', 'two'),
      '/d/hub': htmlPage('Hub', 'both'),
      '*': htmlPage('Any'),
    });
    const { read, skipped } = await crawled(`${site.url}/d/`);
    expect(read).toEqual(['/d/', '/d/both', '/d/header', '/d/hub', '/d/meta']);
    expect(site.asked().sort()).toEqual([...read, '/robots.txt']);
    expect(Object.keys(skipped).sort()).toEqual(['/d/?action=delete', '/d/one', '/d/two']);
  });

  test.each([
    ['a meta tag', robots('NOINDEX') + htmlPage('A'), false],
    ['none', robots('none', 'Basset') + htmlPage('A'), false],
    ['a header', tagged('noarchive, noindex'), false],
    ['a header for this crawler', tagged('otherbot: nofollow, basset: noindex'), false],
    ['a header for another', tagged('otherbot: nofollow, noindex'), true],
    ['a rule with a value', robots('max-image-preview: none') + htmlPage('A'), true],
    ['a comment', `<!-- ${robots('noindex')} -->${htmlPage('A')}`, true],
  ])('are read from %s, and spare a page that was named', async (_, page, isRead) => {
    const site = await serve({
      '/d/': htmlPage('D', 'a'),
      '/s.xml': sitemap('/d/a'),
      '/d/a': page,
    });
    for (const start of ['/d/', '/s.xml']) {
      const { skipped } = await crawled(site.url + start);
      expect(skipped).toEqual(isRead ? {} : { '/d/a': 'It is marked noindex.' });
    }
    expect((await crawled(`${site.url}/d/a`)).read).toEqual(['/d/a']);
  });
});

test.each([
  ['/d/oauth-troubleshooting', false],
  ['/d/login-errors/', false],
  ['/d/sso.md', false],
  ['/d/login.action?next=a', true],
  ['/d/users/sign_in', true],
  ['/d/oauth2/start', true],
])('whether a redirect to %s is to a sign-in page', async (target, isSignIn) => {
  const site = await serve({
    '/d/': htmlPage('Docs', 'a'),
    '/d/a': redirects(target),
    '*': htmlPage('Any'),
  });
  const { failed } = await crawled(`${site.url}/d/`);
  expect(failed).toEqual(isSignIn ? { '/d/a': 'It redirects to a sign-in page.' } : {});
});

describe('a sitemap', () => {
  test('may have raw ampersands, relative addresses and a namespace prefix', async () => {
    const site = await serve(pages('/a?x=1&copy=2', '/maps/b?x=1&y=2', '/c'));
    const prefixed = (xml) => xml.replace(/<(\/?)/g, '<$1sm:').replace('xmlns=', 'xmlns:sm=');
    const locs = [`${site.url}/a?x=1&copy=2`, 'b?x=1&amp;y=2', '\n /c\n'];
    site.routes['/maps/s.xml'] = prefixed(
      urlset(locs.map((loc) => `<url><loc>${loc}</loc></url>`).join('')),
    );
    site.routes['/i.xml'] = prefixed(
      '<sitemapindex><sitemap><loc>maps/s.xml</loc></sitemap></sitemapindex>',
    );
    expect(await crawled(`${site.url}/i.xml`)).toMatchObject({
      read: ['/a?x=1&copy=2', '/c', '/maps/b?x=1&y=2'],
      complete: true,
    });
  });

  test('that lists nothing does not blame the language', async () => {
    const site = await serve({ '/s.xml': sitemap() });
    expect((await crawled(`${site.url}/s.xml`)).failed).toEqual({
      '/s.xml': 'No page’s address could be read from it.',
    });
  });

  test('may be an index, gzipped or plain text, and its pages lead nowhere', async () => {
    const site = await serve({
      '/map': sitemapIndex('/map', '/one.xml.gz', '/two.txt', '/none.xml', '/ja/sitemap.xml'),
      '/none.xml': '<urlset/>',
      '/a': htmlPage('A', '/unlisted'),
      ...pages('/b?x=1&y=2', '/c'),
    });
    const entries = `<url><loc>${site.url}/a</loc></url><!-- <url> --><url><loc> ${site.url}/b?x=1&amp;y=2 </loc></url>`;
    site.routes['/one.xml.gz'] = gzipSync(`\uFEFF${urlset(entries)}`);
    site.routes['/two.txt'] = `${site.url}/c\r\n${site.url}/a\r\n`;
    expect(await crawled(`${site.url}/map`)).toMatchObject({
      read: ['/a', '/b?x=1&y=2', '/c'],
      complete: true,
    });
  });

  test('may wrap its addresses in CDATA', async () => {
    const site = await serve(pages('/a'));
    site.routes['/s.xml'] = urlset(`<url><loc><![CDATA[${site.url}/a]]></loc></url>`);
    expect(await crawled(`${site.url}/s.xml`)).toMatchObject({ read: ['/a'], complete: true });
  });

  test('does not lead to translations or to other sites', async () => {
    const [site, other] = [await serve(pages('/a')), await serve()];
    const links = `<xhtml:link rel="alternate" hreflang="en" href="${site.url}/a"/><xhtml:link rel="alternate" hreflang="it" href="${site.url}/uno"/>`;
    const urls = [`${site.url}/a`, `${site.url}/uno`, `${site.url}/es/a`, `${other.url}/b`];
    site.routes['/s.xml'] = urlset(
      urls.map((url) => `<url><loc>${url}</loc>${links}</url>`).join(''),
    );
    expect((await crawled(`${site.url}/s.xml`)).read).toEqual(['/a']);
    expect([...site.asked(), ...other.asked()]).toEqual(['/robots.txt', '/s.xml', '/a']);
  });

  test("in robots.txt adds to a site root's links", async () => {
    const site = await serve({
      '/robots.txt': 'Sitemap: /map.xml',
      '/map.xml': sitemap('/orphan'),
      '/': htmlPage('Home', '/linked'),
      ...pages('/orphan', '/linked'),
    });
    expect((await crawled(site.url)).read).toEqual(['/', '/linked', '/orphan']);
    delete site.routes['/'];
    expect(await crawled(site.url)).toMatchObject({ read: ['/orphan'], complete: true });
  });
});

describe('a second crawl', () => {
  test('asks whether listed pages changed', async () => {
    const date = 'Tue, 01 Jan 2030 00:00:00 GMT';
    const site = await serve({
      '/s.xml': sitemap('/same', '/dated', '/edited', '/deleted', '/broken'),
      '/dated': (response, { headers }) =>
        void response
          .writeHead(headers['if-modified-since'] === date ? 304 : 200, {
            'content-type': 'text/html',
            'last-modified': date,
          })
          .end(),
      ...pages('/same', '/edited', '/deleted', '/broken'),
    });
    const { known } = await crawled(`${site.url}/s.xml`);
    Object.assign(site.routes, {
      '/edited': 'New',
      '/deleted': answers(410),
      '/broken': answers(500),
    });
    expect(await crawled(`${site.url}/s.xml`, { known })).toMatchObject({
      read: ['/edited'],
      unchanged: ['/dated', '/same'],
      gone: ['/deleted'],
      failed: { '/broken': 'The server answered 500 Internal Server Error.' },
      complete: true,
    });
  });

  test('finds the links of unchanged pages', async () => {
    const site = await serve({ '/': htmlPage('Home', 'a'), '/a': htmlPage('A', 'b'), '/b': 'Old' });
    const { known } = await crawled(site.url);
    site.routes['/b'] = 'New';
    expect(await crawled(site.url, { known })).toMatchObject({
      unchanged: ['/', '/a'],
      read: ['/b'],
    });
  });

  const cutShort = (response, request) =>
    serves(urlset(`<url><loc>${request.origin}/a</loc></url>`).slice(0, -9))(response, request);

  test.each([
    ['a page with links fails', '/d/', { '/d/hub': answers(500) }],
    ['a page needs signing in', '/d/', { '/d/hub': redirects('/login', 301) }],
    ['a page redirects for now', '/d/', { '/d/hub': redirects('/a', 302) }],
    [
      'the first page is no document',
      '/d/',
      { '/d/': serves('{}', { 'content-type': 'application/json' }) },
    ],
    ['the first page is gone', '/d/', { '/d/': answers(404) }],
    ['the first page redirects for now', '/d/', { '/d/': redirects('/a', 307) }],
    ['the first page is disallowed', '/d/', { '/robots.txt': 'User-agent: *\nDisallow: /' }],
    ['a listed redirect fails', '/index.xml', { '/old': answers(500) }],
    [
      'the index is an error page',
      '/index.xml',
      { '/index.xml': serves('Sorry', { 'content-type': 'text/html' }) },
    ],
    ['a sitemap fails', '/index.xml', { '/s.xml': answers(500) }],
    ['a sitemap is missing', '/index.xml', { '/s.xml': answers(404) }],
    ['a sitemap is cut short', '/index.xml', { '/s.xml': cutShort }],
    ['a sitemap is malformed', '/index.xml', { '/s.xml': urlset('<url><loc>a & b</lo></url>') }],
    ['all sitemaps are empty', '/index.xml', { '/s.xml': sitemap(), '/t.xml': sitemap() }],
  ])('is not complete when %s', async (_, start, change) => {
    const site = await serve({
      '/d/': htmlPage('Docs', 'hub'),
      '/d/hub': htmlPage('Hub', 'leaf'),
      '/index.xml': sitemapIndex('/s.xml', '/t.xml'),
      '/s.xml': sitemap('/a', '/old'),
      '/t.xml': sitemap('/b'),
      '/old': redirects('/new'),
      ...pages('/d/leaf', '/a', '/b', '/new', '/login'),
    });
    const { known, complete } = await crawled(site.url + start);
    expect(complete).toBe(true);
    Object.assign(site.routes, change);
    expect((await crawled(site.url + start, { known })).complete).toBe(false);
  });
});

test('a first page that is missing is a failure with a reason', async () => {
  const site = await serve();
  expect((await crawled(`${site.url}/typo`)).failed).toEqual({
    '/typo': 'The server answered 404 Not Found.',
  });
});
