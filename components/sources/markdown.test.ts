import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import Markdown from './markdown';

const render = (text) =>
  renderToStaticMarkup(createElement(Markdown, { text, baseUrl: 'https://docs.example/logs/' }));

test.each([
  ['raw HTML', '<img src=x onerror=alert(1)>', '&lt;img src=x onerror=alert(1)&gt;'],
  ['an image', '![a graph](https://docs.example/graph.png)', '<p>a graph</p>'],
  ['a script link', '[run](javascript:alert(1))', '<p><span>run</span></p>'],
  ['a heading', '# Ranges', '<p class="font-semibold">Ranges</p>'],
])('%s is only text', (_, text, html) => {
  expect(render(text)).toBe(html);
});

test('a relative link leads to the site of its source', () => {
  expect(render('[facets](../facets#units)')).toContain('href="https://docs.example/facets#units"');
});
