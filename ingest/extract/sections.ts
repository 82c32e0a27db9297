import GithubSlugger from 'github-slugger';
import type { Blockquote, Heading, Nodes, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';

/** What lies between one heading, or the edge of a tab, and the next. */
export interface Section {
  /** The headings and tab labels above it, outermost first. */
  path: string[];
  anchor: string | undefined;
  blocks: RootContent[];
}

interface Level {
  name: string;
  depth: number;
  anchor: string | undefined;
}

const MAX_HEADING = 200;
const EXPLICIT_ID = /\s?\{#([^\s{}]*)\}$/;
export const READING_LIST =
  /^(further reading|see also|related (pages|articles|links)|what.s next)\W*$/i;

/** A linked identifier is a fact, and does not count. */
function linkedLength(node: Nodes): number {
  if (node.type === 'link')
    return node.children.some(({ type }) => type === 'inlineCode') ? 0 : toString(node).length;
  return 'children' in node ? node.children.reduce((sum, it) => sum + linkedLength(it), 0) : 0;
}

const isLink = (node: Nodes) => linkedLength(node) >= toString(node).length * 0.85;

/** A remark for some of Datadog's sites reads best in its place. */
const isNote = ({ data, children }: Blockquote) =>
  data?.variant === 'region' &&
  children.length <= 3 &&
  children.every((it) => it.type === 'paragraph');

/** Drops lists of links, and the lines that introduce them. */
function withoutLinkLists({ path, blocks }: Section): RootContent[] {
  const isReadingList = READING_LIST.test(path.at(-1) ?? '');
  const isNavigation = (block: RootContent | undefined) => {
    if (!block) return false;
    if (block.type !== 'list') return isReadingList && block.type === 'paragraph' && isLink(block);
    if (isReadingList) return block.children.every((item) => toString(item).length < 150);
    return block.children.length > 1 && block.children.every(isLink);
  };
  return blocks.filter((block, at) => {
    if (block.type === 'code') return true;
    const text = toString(block).trim();
    const isLeadIn = block.type === 'paragraph' && text.endsWith(':') && text.length < 80;
    if (isLeadIn && (isReadingList || isNavigation(blocks[at + 1]))) return false;
    return /[\p{L}\p{N}]/u.test(text) && !isNavigation(block);
  });
}

/** With `makesAnchors`, a heading that has no id gets the one that Hugo and GitHub would give it. */
export function toSections(blocks: readonly RootContent[], makesAnchors: boolean) {
  const slugger = new GithubSlugger();
  const sections: Section[] = [];
  let title: string | undefined;

  function levelOf(heading: Heading): Level {
    const text = toString(heading).replace(/\s+/g, ' ').trim();
    const name = text.replace(EXPLICIT_ID, '').slice(0, MAX_HEADING);
    const stated = EXPLICIT_ID.exec(text)?.[1] ?? heading.data?.anchor;
    const anchor = stated ?? (makesAnchors ? slugger.slug(name) : undefined);
    return { name, depth: heading.depth, anchor };
  }

  function open(levels: readonly Level[]): Section {
    const names = levels.map(({ name }) => name);
    const section: Section = {
      path: names.filter((name, at) => name.toLowerCase() !== names[at - 1]?.toLowerCase()),
      anchor: levels.findLast(({ anchor }) => anchor)?.anchor,
      blocks: [],
    };
    sections.push(section);
    return section;
  }

  /** No heading inside a tab closes the levels that are `outer` to it. */
  function walk(nodes: readonly RootContent[], outer: readonly Level[]) {
    let inner: Level[] = [];
    let section = open(outer);
    for (const node of nodes) {
      if (node.type === 'heading') {
        const level = levelOf(node);
        if (!level.name) continue;
        const isTitle = level.depth === 1 && !title && sections.length === 1;
        if (isTitle) title = level.name;
        else inner = [...inner.filter(({ depth }) => depth < level.depth), level];
        section = open([...outer, ...inner]);
      } else if (node.type === 'blockquote' && node.data?.variant && !isNote(node)) {
        const [label, ...content] = node.children;
        const name = toString(label).slice(0, MAX_HEADING);
        walk(content, [...outer, ...inner, { name, depth: 0, anchor: undefined }]);
        section = open([...outer, ...inner]);
      } else {
        section.blocks.push(node);
      }
    }
  }

  walk(blocks, []);
  const filled = sections
    .map((section) => ({ ...section, blocks: withoutLinkLists(section) }))
    .filter((section) => section.blocks.length > 0);
  return { title, sections: filled };
}
