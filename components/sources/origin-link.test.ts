import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { OriginLink } from './origin-link';

const render = (url) => renderToStaticMarkup(createElement(OriginLink, { url }));

test('a web page is named by its site', () => {
  expect(render('https://wiki.example/a#b')).toMatch(
    /href="https:\/\/wiki.example\/a#b".*>Read on wiki.example</,
  );
});

test.each([
  ['file:///runbooks/on%20call.md#paging', 'runbooks/on call.md'],
  ['file:///100%.md', '100%.md'],
])('%s is named, and not linked', (url, path) => {
  expect(render(url)).toMatch(new RegExp(`^<span[^>]*>From the file ${path}</span>$`));
});
