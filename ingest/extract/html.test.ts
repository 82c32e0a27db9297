import { describe, expect, it } from 'vitest';
import { extract, outlineOf, textOf } from '@/test/pages';

const html = (source, details) => extract('html', source, details);

describe('HTML', () => {
  it('reads a page laid out like Datadog’s', () => {
    const page = html(`<!doctype html><title>Quotas | Site</title>
      <meta name="description" content="About quotas.">
      <div>Side menu</div>
      <div id="mainContent">
        <div id="breadcrumbs"><a href="/">Docs</a> &gt; Logs</div>
        <h1 id="pagetitle">Quotas</h1><a href="https://git.example/edit/a.md">Edit</a>
        <h2 id="limits"><a href="#limits">Limits</a></h2>
        <div class="d-none site-region-container" data-region="eu"><p>Lower here.</p></div>
        <div class="code-snippet-wrapper"><span class="js-copy-button">Copy</span>
          <pre><code class="language-sh"><span>quota</span> <span>--all</span>\n  --now</code></pre></div>
        <details class="collapsible-section"><summary>Why</summary><p>Cost.</p></details>
        <div class="code-tabs"><ul class="nav nav-tabs"><li>Linux</li></ul><div class="tab-content">
          <div class="tab-pane" title="Linux"><p>Use apt.</p></div>
          <div class="tab-pane" title="macOS" hidden><p>Use brew.</p></div>
        </div></div>
      </div><aside class="sidebar">On this page</aside>`);
    expect(page).toMatchObject({ title: 'Quotas', description: 'About quotas.' });
    expect(outlineOf(page)).toEqual([
      'Limits #limits',
      'Limits > Linux #limits',
      'Limits > macOS #limits',
    ]);
    expect(page.chunks.map(({ text }) => text)).toEqual([
      '> **Site: EU**\n>\n> Lower here.\n\n```sh\nquota --all\n  --now\n```\n\n**Why**\n\nCost.',
      'Use apt.',
      'Use brew.',
    ]);
  });

  it.each([
    ['<p>Menu</p><main><nav>Up</nav><p>Kept.</p><script>a()</script></main>'],
    ['<p>Menu</p><article><p>Kept.</p><footer>Share</footer></article>'],
    ['<header>Site</header><div class="has-sidebar"><p>Kept.</p></div><aside>Ads</aside>'],
    ['<div role="navigation">Up</div><form><p>Kept.</p><button>Go</button></form>'],
    ['<table><tr><td class="menu">Up</td><td><h1>Title</h1><p>Kept.</p></td></tr></table>'],
  ])('finds the content of %s', (source) => {
    expect(textOf(html(source))).toBe('Kept.');
  });

  it.each([
    ['<div class="section" id="pagination">', ' #pagination'],
    ['<div id="menu">', ''],
    ['<div class="sidebar">', ''],
  ])('keeps %s with a heading and prose of its own', (tag, anchor) => {
    const page = html(`<h1>API</h1>${tag}<h2>Own</h2><p>Pass a <a href="/c">cursor</a>.</p></div>`);
    expect(outlineOf(page)).toEqual([`Own${anchor}`]);
    expect(textOf(page)).toBe('Pass a [cursor](https://wiki.example/c).');
  });

  it.each([
    '<div id="menu"><h2>Menu</h2><p>Go to:</p><a href="/a">Billing</a> <a href="/b">Search</a></div>',
    '<div class="pagination"><p>Page 1 of 3</p></div>',
    '<div class="cookie-banner"><h2>Cookies</h2><p>We use them.</p></div>',
  ])('drops %s', (furniture) => {
    expect(textOf(html(`<p>Kept.</p>${furniture}`))).toBe('Kept.');
  });

  it('links only to anchors that the page has', () => {
    const page = html(`<h2><span id="a">One</span><a href="#a">¶</a></h2>x<h3>Two</h3>x
      <section id="navigation"><h2>Navigation</h2>x</section><h2>Four</h2>x`);
    expect(outlineOf(page)).toEqual(['One #a', 'One > Two #a', 'Navigation #navigation', 'Four']);
  });

  it('puts each row on one line', () => {
    const page = html(
      '<table><tr><th>a<th>b<tr><td><p>1</p><p>2</p><td><ul><li>x<li>y</ul></table>',
    );
    expect(textOf(page)).toBe('| a | b |\n| - | - |\n| 1 2 | x; y |');
  });

  it('believes the canonical address of a saved page only', () => {
    const source = '<link rel="canonical" href="https://docs.example/a/"><p>Text.</p>';
    expect(html(source, { url: 'file:///a.html' }).url).toBe('https://docs.example/a/');
    expect(html(source).url).toBe('https://wiki.example/page');
  });

  it('refuses a page nested without end', () => {
    expect(() => html('<div>'.repeat(100_000))).toThrow(/nests more than/);
  });
});
