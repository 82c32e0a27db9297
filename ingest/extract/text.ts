import type { List, Paragraph, PhrasingContent, RootContent, Table } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { flattenedTable } from './flattened-tables';
import { dedent } from './markdown-source';
import { isCommand, isInTemplate, TEMPLATE_LINE, templateBlock } from './plain-code';
import { READING_LIST } from './sections';

const BULLET = /^\s*(?:[-*•◦▪]|(\d{1,3})[.)]) +(.*)$/;
const UNDERLINE = /^(={3,}|-{3,})$/;
const SENTENCE_END = /[.!?:。]["'”’)]?$/;
/** A link by reference, whose address was not saved. */
const DEAD_LINK = /(?<= )\[(\p{L}[\p{L} ]{2,80})\]\[\d+\]/gu;
const MIN_MENU_ITEMS = 8;

/** Files named .txt are often Markdown. */
export const looksLikeMarkdown = (text: string) =>
  /^(```|#{1,6} \S.*\n\n|#{2,6} \S|\|? ?:?-{3,}:? ?\||---\n\w+: )/m.test(text);

const wordCount = (line: string) => line.trim().split(/\s+/).length;

function isMenuItem(line: string): boolean {
  const text = BULLET.exec(line)?.[2] ?? line;
  return text.length <= 40 && wordCount(text) <= 4 && !/[.:=_@{/\d]/.test(text);
}

/** A banner is saved twice over, in its wide and its narrow wording. */
const isBanner = (line: string) => line.length < 300 && /^(\S+) .*! \1 .*!$/.test(line);

/** Drops a site's menu and banners from the top of a page. */
function withoutFurniture(lines: readonly string[]): string[] {
  const page = lines.filter((line, at) => at > 5 || !isBanner(line));
  const prose = page.findIndex((line) => !isMenuItem(line));
  const top = page.slice(0, Math.max(prose, 0));
  const bullets = top.filter((line) => BULLET.test(line));
  const entries = top.filter(Boolean);
  // A list under a heading of its own is the page's content.
  if (entries.length < MIN_MENU_ITEMS || (bullets.length > 0 && bullets[0] !== entries[0]))
    return page;
  const end = top.findLastIndex((line) => BULLET.test(line) || (bullets.length === 0 && !line));
  return page.slice(end >= MIN_MENU_ITEMS - 1 ? end + 1 : bullets.length > 0 ? 0 : prose - 1);
}

/** Only code and bold are read as markup: any other `*` or `_` may belong to a query. */
function phrases(text: string): PhrasingContent[] {
  // Empty braces are where a scraper lost a template variable.
  const parts = text
    .replace(/\{\{ ?\}\}/g, '…')
    .replace(DEAD_LINK, '$1')
    .split(/(`[^`\n]+`|\*\*\w[^*\n]{0,80}(?<! )\*\*)/);
  return parts.flatMap((part, at): PhrasingContent[] => {
    if (at % 2 === 0) return part ? [{ type: 'text', value: part }] : [];
    if (part.startsWith('`')) return [{ type: 'inlineCode', value: part.slice(1, -1) }];
    return [{ type: 'strong', children: [{ type: 'text', value: part.slice(2, -2) }] }];
  });
}

const paragraph = (text: string): Paragraph => ({ type: 'paragraph', children: phrases(text) });

const table = (rows: readonly string[][]): Table => ({
  type: 'table',
  children: rows.map((cells) => ({
    type: 'tableRow',
    children: cells.map((cell) => ({ type: 'tableCell', children: phrases(cell.trim()) })),
  })),
});

const isHeadingLike = (line: string) =>
  line.length <= 70 &&
  wordCount(line) <= 9 &&
  /^\p{Lu}[\p{L}\p{N} '’&@()/,?-]*$/u.test(line) &&
  !line.endsWith(',');

const isWrapped = (line: string) => line.length > 60 && /[\p{L}\d,]$/u.test(line);

/** "The s3:GetObject" is the start of a sentence, whatever comes next. */
const endsInName = (line: string) => /\b(the|an?) \S*\w[:_.]\w+$/i.test(line.slice(-100));

/** Whether a line carries on the sentence above it, which wrapping or a scraper broke. */
const continues = (above: string, line: string, isAfterGap: boolean) =>
  /^[.,;)](\s|$)/.test(line) ||
  (!isAfterGap &&
    !SENTENCE_END.test(above) &&
    (/^[\p{Ll}(]/u.test(line) || isWrapped(above) || endsInName(above)));

type Draft =
  | { kind: 'prose' | 'code'; text: string }
  | { kind: 'item'; text: string; number: number | undefined }
  | { kind: 'block'; block: RootContent };

function draft(lines: readonly string[]): Draft[] {
  const drafts: Draft[] = [];
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? '';
    const text = line.trim();
    const last = drafts.at(-1);
    // A saved page opens with its window's title, and then with the same as a heading.
    const isTitleAgain =
      drafts.length === 1 && last?.kind === 'block' && toString(last.block) === text;
    if (!text || UNDERLINE.test(text) || isTitleAgain) continue;
    const next = lines[at + 1] ?? '';
    const isAfterGap = !lines[at - 1];
    const [, number, item] = BULLET.exec(line) ?? [];
    const found = flattenedTable(lines, at);
    const code = templateBlock(lines, at) ?? (isCommand(line) ? [line] : undefined);
    const isProse = last?.kind === 'prose' || last?.kind === 'item';
    const isCarriedOn = isProse && continues(lines[at - 1] ?? '', text, isAfterGap);
    const isIndented = /^( {4}|\t)/.test(line) && last?.kind !== 'item';

    if (found) {
      drafts.push({ kind: 'block', block: table(found.rows) });
      at += found.lineCount - 1;
    } else if (code) {
      if (last?.kind === 'code' && !isAfterGap) last.text += `\n${code.join('\n')}`;
      else drafts.push({ kind: 'code', text: code.join('\n') });
      at += code.length - 1;
    } else if (item !== undefined) {
      drafts.push({ kind: 'item', text: item, number: number ? Number(number) : undefined });
    } else if (isCarriedOn) {
      last.text += /^[.,;)]/.test(text) ? text : ` ${text}`;
    } else if (UNDERLINE.test(next) || (isHeadingLike(line) && !continues(line, next, !next))) {
      const depth = last ? 2 : 1;
      drafts.push({ kind: 'block', block: { type: 'heading', depth, children: phrases(text) } });
    } else if (last?.kind === 'code' && (isIndented || (!isAfterGap && isInTemplate(lines, at)))) {
      last.text += `${isAfterGap ? '\n' : ''}\n${line}`;
    } else if (isIndented || (TEMPLATE_LINE.test(line) && !/^[.,;)]/.test(next))) {
      drafts.push({ kind: 'code', text: line });
    } else {
      drafts.push({ kind: 'prose', text });
    }
  }
  return drafts;
}

/** A heading with nothing under it may be only a short line, which must not be lost. */
function settleHeadings(blocks: readonly RootContent[]): RootContent[] {
  const isHeading = (at: number) => at > 0 && blocks[at]?.type === 'heading';
  const isParent = (at: number) =>
    !isHeading(at - 1) &&
    isHeading(at) &&
    isHeading(at + 1) &&
    !isHeading(at + 2) &&
    at + 2 < blocks.length;
  return blocks.flatMap((block, at): RootContent[] => {
    if (block.type !== 'heading' || (at === 0 && blocks.length > 1)) return [block];
    const text = toString(block);
    const next = blocks[at + 1];
    if (isParent(at)) return [block];
    if (isParent(at - 1)) return [{ ...block, depth: 3 }];
    if (READING_LIST.test(text) || (next && next.type !== 'heading')) return [block];
    return [{ type: 'paragraph', children: block.children }];
  });
}

/** Recovers headings, lists, tables and code from plain text, such as a scraper leaves. */
export function textToBlocks(text: string): RootContent[] {
  const drafts = draft(withoutFurniture(text.split('\n').map((line) => line.trimEnd())));
  const blocks: RootContent[] = [];
  for (const each of drafts) {
    if (each.kind === 'block') blocks.push(each.block);
    else if (each.kind === 'code') blocks.push({ type: 'code', value: dedent(each.text) });
    else if (each.kind !== 'item') blocks.push(paragraph(each.text));
    else {
      const ordered = each.number !== undefined;
      const last = blocks.at(-1);
      const isOpen = last?.type === 'list' && last.ordered === ordered;
      const list: List = isOpen
        ? last
        : { type: 'list', ordered, start: each.number, spread: false, children: [] };
      if (!isOpen) blocks.push(list);
      list.children.push({ type: 'listItem', children: [paragraph(each.text)] });
    }
  }
  return settleHeadings(blocks);
}
