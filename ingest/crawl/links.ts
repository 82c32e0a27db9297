import MarkdownIt from 'markdown-it';
import { type DefaultTreeAdapterTypes as Html, parse } from 'parse5';
import type { RawPage } from '../types';
import { textOf } from './formats';
import { areOtherLanguages } from './language';
import { nameOf, webUrl } from './urls';

export interface Links {
  urls: URL[];
  /** Those of the links marked `rel=nofollow`. `urls` has those of the others. */
  nofollow: URL[];
  /** Those that `hreflang` marks. */
  inOtherLanguages: string[];
  /** A server's listing of a folder and a page that only forwards are no documents. */
  kind: 'document' | 'listing' | 'forward';
}

const LISTING_TITLE = /^(index of|directory listing for|listing directory|files within) \S*\//i;
const markdown = new MarkdownIt();

/** Without recursion, which a deeply nested page would exhaust. */
function elementsOf(document: Html.Document): Html.Element[] {
  const elements: Html.Element[] = [];
  const stack = document.childNodes.toReversed();
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (!('tagName' in node)) continue;
    elements.push(node);
    for (const child of node.childNodes.toReversed()) stack.push(child);
  }
  return elements;
}

const attribute = (element: Html.Element | undefined, name: string) =>
  element?.attrs.find((candidate) => candidate.name === name)?.value;

const ownText = (element?: Html.Element) =>
  (element?.childNodes ?? [])
    .map((node) => ('value' in node ? node.value : ''))
    .join('')
    .trim();

function htmlLinks(html: string, page: URL): Links {
  const elements = elementsOf(parse(html));
  const all = (...tags: string[]) => elements.filter(({ tagName }) => tags.includes(tagName));
  const base = webUrl(attribute(all('base')[0], 'href') ?? '', page) ?? page;

  const refresh = all('meta').find((meta) =>
    /^refresh$/i.test(attribute(meta, 'http-equiv') ?? ''),
  );
  const forward = /^\s*0\s*;\s*url\s*=\s*['"]?([^'"]+)/i.exec(attribute(refresh, 'content') ?? '');
  const target = forward?.[1] && webUrl(forward[1], base);
  if (target) return { urls: [target], nofollow: [], inOtherLanguages: [], kind: 'forward' };

  const links = all('a', 'area', 'link').flatMap((element) => {
    const href = attribute(element, 'href');
    const url = href === undefined ? null : webUrl(href, base);
    const language = attribute(element, 'hreflang');
    if (!url || (element.tagName === 'link' && !language)) return [];
    const isNofollow = /\bnofollow\b/i.test(attribute(element, 'rel') ?? '');
    return { url, language, isNofollow, text: ownText(element).replace(/\/$/, '') };
  });
  const tags = new Map<string, string[]>();
  for (const { url, language } of links) {
    if (language) tags.set(url.href, [...new Set(tags.get(url.href)).add(language)]);
  }

  // Some servers give a listing no title: it is then nothing but links named as their files.
  const title = ownText(all('title')[0]);
  const isBare =
    links.length > 0 &&
    links.every(({ url, text }) => text === '..' || text === nameOf(url)) &&
    all('p', 'div', 'td', 'body').every((element) => !ownText(element));
  return {
    urls: links.flatMap(({ url, isNofollow }) => (isNofollow ? [] : url)),
    nofollow: links.flatMap(({ url, isNofollow }) => (isNofollow ? url : [])),
    inOtherLanguages: [...tags].flatMap(([href, own]) => (areOtherLanguages(own) ? href : [])),
    kind: LISTING_TITLE.test(title) || isBare ? 'listing' : 'document',
  };
}

function markdownLinks(text: string, page: URL): Links {
  const urls = markdown
    .parse(text, {})
    .flatMap(({ children }) => children ?? [])
    .filter(({ type }) => type === 'link_open')
    .flatMap((link) => webUrl(link.attrGet('href') ?? '', page) ?? []);
  return { urls, nofollow: [], inOtherLanguages: [], kind: 'document' };
}

/** The contents of the meta tags with these lower-case names. */
export function metaContents(html: string, names: readonly string[]): string[] {
  return elementsOf(parse(html))
    .filter(({ tagName }) => tagName === 'meta')
    .filter((meta) => names.includes(attribute(meta, 'name')?.trim().toLowerCase() ?? ''))
    .flatMap((meta) => attribute(meta, 'content') ?? []);
}

/** Text is read as Markdown, as an `llms.txt` is written. */
export function linksOf({ url, format, bytes, charset }: RawPage): Links {
  return (format === 'html' ? htmlLinks : markdownLinks)(textOf(bytes, charset), new URL(url));
}
