import type { Element, ElementContent, Root, RootContent } from 'hast';
import { toString } from 'hast-util-to-string';
import { joinTexts } from './join-texts';

const NO_CONTENT = new Set(
  `head script style noscript template nav button select input textarea dialog iframe object embed
  svg canvas img picture video audio hr`.split(/\s+/),
);
const FURNITURE_ROLES = /^(navigation|banner|contentinfo|search|tablist|dialog|complementary)$/;
/** Whole class names and ids only: a wrapper called `has-sidebar` holds the content. */
const FURNITURE_NAMES = new RegExp(
  `^(${[
    '(site-|page-|main-|top-?|side-?)?(nav|navbar|navigation|menu|footer|sidebar)',
    '([a-z]+-)?breadcrumbs?(-[a-z]+)?',
    '(toc|table-?of-?contents)(-container|-macro)?',
    '(mw-)?edit-?(link|page|this-page|section|button|btn)',
    '(js-)?copy-(button|btn)(-wrapper)?',
    'nav-tabs|whatsnext|pagination|skip-link|headerlink|hash-link|linenos?|lnt?',
  ].join('|')})$`,
  'i',
);
const NOTICE_NAMES = /^(cookie|announcement)[-_](banner|notice|consent|bar)$/i;
const PROSE = new Set(['p', 'pre', 'td', 'dd', 'blockquote']);
const MEANS_WHEN_BLANK = new Set(['br', 'td', 'th']);
const MAX_COLUMNS = 50;

export const classesOf = ({ properties: { className } }: Element) =>
  Array.isArray(className) ? className.map(String) : [];

export const isHeading = ({ tagName }: Element) => /^h[1-6]$/.test(tagName);

const anchorOf = ({ tagName, properties }: Element) =>
  properties.id ?? (tagName === 'a' ? properties.name : undefined);

/** Its id can stand for that of the heading that follows. */
const marksPlace = (element: Element) =>
  ['a', 'section'].includes(element.tagName) || classesOf(element).includes('section');

function holds(node: ElementContent, test: (element: Element) => boolean): boolean {
  return node.type === 'element' && (test(node) || node.children.some((it) => holds(it, test)));
}

/** A link to edit the page, or the mark that links to a heading. */
function isControl(link: Element): boolean {
  const text = toString(link).trim();
  if (/^edit$/i.test(text)) return String(link.properties.href).includes('edit');
  return /^(edit (this page|on \w+)|[#¶§🔗])$/iu.test(text);
}

/** By how many characters its prose outweighs its links. */
function proseOverLinks(node: ElementContent, isProse = false): number {
  if (node.type === 'text') return isProse ? node.value.trim().length : 0;
  if (node.type !== 'element' || isHeading(node) || NO_CONTENT.has(node.tagName)) return 0;
  if (node.tagName === 'a' && !isProse) return -toString(node).trim().length;
  if (node.tagName === 'a') return 0;
  const holdsProse = isProse || PROSE.has(node.tagName);
  return node.children.reduce((sum, it) => sum + proseOverLinks(it, holdsProse), 0);
}

/** A section about menus or pagination is named just as a menu is. */
const isSection = (element: Element) => holds(element, isHeading) && proseOverLinks(element) > 0;

function isFurniture(element: Element, isWholePage: boolean): boolean {
  const { tagName, properties } = element;
  if (NO_CONTENT.has(tagName)) return true;
  if (tagName === 'a' && isControl(element)) return true;
  // A section's id comes from its heading, which can be any word.
  const isNamedByHeading = isHeading(element) || tagName === 'section' || tagName === 'a';
  const names = [...classesOf(element), isNamedByHeading ? '' : (properties.id ?? '')];
  const isDeclared =
    tagName === 'footer' ||
    (isWholePage && tagName === 'header') ||
    FURNITURE_ROLES.test(String(properties.role)) ||
    names.some((name) => NOTICE_NAMES.test(name));
  const isSuspect =
    (isWholePage && tagName === 'aside') || names.some((name) => FURNITURE_NAMES.test(name));
  const isDropped = isDeclared || (isSuspect && !isSection(element));
  if (!isDropped || tagName === 'body' || tagName === 'html') return false;
  return !holds(element, (it) => it.tagName === 'h1');
}

function resolve(href: unknown, base: string): string | undefined {
  if (typeof href !== 'string' || !URL.canParse(href, base)) return undefined;
  const url = new URL(href, base);
  return /^(https?|mailto):$/.test(url.protocol) ? url.href : undefined;
}

/**
 * Drops navigation, controls and pictures, and makes links absolute. Hidden elements stay, since
 * tabs, regions and collapsed sections are all hidden.
 */
export function clean(content: Element | Root, base: string, isWholePage: boolean): Root {
  let pendingAnchor: string | undefined;

  function cleanNode(node: RootContent): ElementContent[] {
    if (node.type === 'text') {
      if (node.value.trim()) pendingAnchor = undefined;
      // Character references can spell what decoding took out.
      const value = node.value.replaceAll('\u00a0', ' ').replace(/[^\P{Cc}\t\n]|\u200b/gu, '');
      return [{ type: 'text', value }];
    }
    if (node.type !== 'element' || isFurniture(node, isWholePage)) return [];

    const { tagName, properties } = node;
    const id = anchorOf(node);
    if (isHeading(node)) {
      const inner = node.children.find((it) => it.type === 'element' && anchorOf(it));
      properties.id = id ?? (inner?.type === 'element' ? anchorOf(inner) : pendingAnchor);
    } else if (typeof id === 'string' && marksPlace(node)) {
      pendingAnchor = id;
    }
    for (const span of ['colSpan', 'rowSpan']) {
      if (properties[span]) properties[span] = Math.min(Number(properties[span]) || 1, MAX_COLUMNS);
    }

    const children = joinTexts(node.children.flatMap(cleanNode));
    // Runs of blank elements would make the collapsing of white space quadratic.
    const isBlank = children.every((it) => it.type === 'text' && !it.value.trim());
    if (isBlank && !MEANS_WHEN_BLANK.has(tagName)) return children;
    if (tagName !== 'a') return [{ ...node, children }];
    const href = resolve(properties.href, base);
    const isPlain = !href || children.some((it) => holds(it, isHeading));
    return isPlain ? children : [{ ...node, properties: { href }, children }];
  }

  return { type: 'root', children: joinTexts(content.children.flatMap(cleanNode)) };
}
