export const TEMPLATE_LINE = /^\s*\{\{(?! ?\}\}).*\}\}$/;
const MAX_TEMPLATE_LINES = 30;

/** It is indented, or a line of template follows before the next gap. */
export function isInTemplate(lines: readonly string[], at: number): boolean {
  const end = lines.slice(at, at + 10).find((line) => !line || TEMPLATE_LINE.test(line));
  return Boolean(end) || /^\s/.test(lines[at] ?? '');
}

/** The lines from one that opens a template's block to the one that closes it, if any does. */
export function templateBlock(lines: readonly string[], start: number): string[] | undefined {
  const name = /^\s*\{\{[#^](\w+)[^{}]*\}\}$/.exec(lines[start] ?? '')?.[1];
  if (!name) return undefined;
  const tag = new RegExp(`^\\s*\\{\\{[#^/]${name}\\b`);
  const block = lines.slice(start, start + MAX_TEMPLATE_LINES);
  const end = block.findIndex((line, at) => at > 0 && tag.test(line));
  return block[end]?.trim() === `{{/${name}}}` ? block.slice(0, end + 1) : undefined;
}

/** A program or an assignment, with long options, that does not end as a sentence does. */
export const isCommand = (line: string) =>
  /^(\$ )?([a-z][\w.-]* |[A-Z_]+=)/.test(line) &&
  line.split(/ --[a-z]/, 3).length > 2 &&
  !/[.,:]$| (the|and|or|is) /.test(line);
