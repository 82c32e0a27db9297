import { dedent, outsideFences } from './markdown-source';

/** A part of a page that is rendered by itself and then put in its place. */
export type Insert =
  | { kind: 'code'; language: string; body: string }
  | { kind: 'tab' | 'region'; label: string; body: string };

/** Private-use characters around an insert's number, which Markdown passes through untouched. */
export const PLACEHOLDER = /\ue000(\d+)\ue001/g;

const SHORTCODE = /\{\{[<%]\s*(\/?)\s*([a-zA-Z][\w/-]*)((?:(?!\{\{)[^]){0,2000}?)[>%]\}\}/g;
const MARKDOC_TAG =
  /(`[^`\n]+`)|(?<!\{)\{%\s*(\/?[a-z][\w-]*|#[^\s%]+)((?:(?!\{%)[^]){0,2000}?)%\}/g;
const NAVIGATION = new Set(['whatsnext', 'nextlink']);
const CODE = new Set(['code-block', 'highlight']);
const PAIRED = new Set([...NAVIGATION, ...CODE, 'tab', 'site-region', 'programming-lang']);
const MAX_DEPTH = 8;

/** A named argument, or else the first one that has no name. */
function argument(source: string, name: string): string {
  const named = new RegExp(`\\b${name}=(?:"([^"]*)"|([^\\s"]+))`).exec(source);
  const [, quoted, bare] = named ?? /^\s*(?:"([^"]*)"|([\w-]+)(?:\s|$))/.exec(source) ?? [];
  return quoted ?? bare ?? '';
}

/** Writes Markdoc's tags, and the comments that mark tabs in a README, as Hugo's shortcodes. */
function toShortcodes(prose: string): string {
  return prose
    .replace(/<!-- xxx tab ("[^"\n]*") xxx -->/g, '{{% tab $1 %}}')
    .replaceAll('<!-- xxz tab xxx -->', '{{% /tab %}}')
    .replace(MARKDOC_TAG, (_, code: string | undefined, name: string, rest: string) => {
      return code ?? (name.startsWith('#') ? ` {${name}}` : `{{% ${name}${rest} %}}`);
    });
}

/** What stands for a shortcode whose content, if it has any, stays where it is. */
function replacement(name: string, source: string): string {
  if (name === 'region-param') return `<${argument(source, 'key').toUpperCase()}>`;
  if (name === 'ref' || name === 'relref') return argument(source, 'path');
  if (name === 'X') return '✓';
  const title = /collaps|expand|details|accordion/.test(name) && argument(source, 'title');
  return title ? `**${title.trim()}**\n` : '';
}

function insertOf(name: string, source: string, content: string): Insert {
  const body = dedent(content.replace(/^[ \t]*\n/, '')).trimEnd();
  if (CODE.has(name)) return { kind: 'code', language: argument(source, 'lang'), body };
  if (name === 'site-region') return { kind: 'region', label: argument(source, 'region'), body };
  return { kind: 'tab', label: argument(source, name === 'tab' ? 'title' : 'lang'), body };
}

/** Takes the shortcodes out of Markdown. Any other `{{…}}` is a template, and stays. */
export function liftShortcodes(markdown: string): { text: string; inserts: Insert[] } {
  const published = markdown
    .replace(/[\ue000\ue001]/g, '')
    .replace(/^[ \t]*(<!-- partial|partial -->) *$/gm, '');
  const source = outsideFences(published, toShortcodes);

  const inserts: Insert[] = [];
  const open: { name: string; args: string; before: string }[] = [];
  let text = '';
  let position = 0;
  const close = () => {
    const { name, args, before } = open.pop() ?? { name: '', args: '', before: '' };
    const isKept = !NAVIGATION.has(name);
    text = before + (isKept ? `\ue000${inserts.push(insertOf(name, args, text)) - 1}\ue001` : '');
  };

  for (const { 0: tag, 1: slash, 2: name = '', 3: args = '', index } of source.matchAll(
    SHORTCODE,
  )) {
    text += source.slice(position, index);
    position = index + tag.length;
    if (slash) {
      const depth = open.findLastIndex((each) => each.name === name);
      while (depth >= 0 && open.length > depth) close();
    } else if (PAIRED.has(name) && open.length < MAX_DEPTH && !args.trimEnd().endsWith('/')) {
      open.push({ name, args, before: text });
      text = '';
    } else {
      text += replacement(name, args);
    }
  }
  text += source.slice(position);
  // One that is never closed has no content of its own.
  return { text: open.map(({ before }) => before).join('') + text, inserts };
}
