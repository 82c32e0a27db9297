const FENCE = /^[ \t>]*(?:(?:[-*+]|\d+\.) +)?(`{3,}(?!.*`)|~{3,})(.*)$/;
const DELIMITER_ROW = /^ *\|(?: *:?-+:? *\|)+ *$/;
/** With no pipe at its start, nor at the start of the rows under it. */
const OPEN_DELIMITER_ROW = /^:?-{3,}:? *(?:\| *:?-+:? *)+\|?$/;
const MAX_ROW_LINES = 40;

/** Changes the stretches of Markdown that lie between fenced code blocks. */
export function outsideFences(source: string, change: (prose: string) => string): string {
  const parts: string[] = [];
  let prose: string[] = [];
  let open: string | undefined;
  for (const line of source.split('\n')) {
    const [, fence, rest = ''] = FENCE.exec(line) ?? [];
    if (!open && !fence) {
      prose.push(line);
      continue;
    }
    if (prose.length > 0) parts.push(change(prose.join('\n')));
    prose = [];
    parts.push(line);
    if (!open) open = fence;
    else if (fence?.startsWith(open) && !rest.trim()) open = undefined;
  }
  if (prose.length > 0) parts.push(change(prose.join('\n')));
  return parts.join('\n');
}

/** Removes the indentation that all lines share. */
export function dedent(text: string): string {
  const lines = text.split('\n');
  const indent = lines.reduce((least, line) => {
    const start = line.search(/\S/);
    return start < 0 ? least : Math.min(least, start);
  }, Infinity);
  return lines.map((line) => line.slice(indent)).join('\n');
}

/** GFM ends a cell at a pipe even inside code, and drops the cells that are then left over. */
const escapePipesInCode = (row: string) =>
  row.replace(/`[^`]*`/g, (code) => code.replace(/(?<!\\)\|/g, '\\|'));

const cellCount = (row: string) => row.split(/(?<!\\)\|/).length;

/** Gives the rows of a table their outer pipes, even where blank lines have come between them. */
function closeRows(prose: string): string {
  const lines = prose.split('\n');
  const closed = (row = '') => `| ${row.trim().replace(/^\||(?<!\\)\|$/g, '')} |`;
  const widthOf = (row = '') => cellCount(closed(escapePipesInCode(row)));
  for (const [rule, line] of lines.entries()) {
    if (rule === 0 || !OPEN_DELIMITER_ROW.test(line.trimEnd())) continue;
    const isRow = (at: number) =>
      widthOf(lines[at]) === widthOf(line) && !OPEN_DELIMITER_ROW.test(lines[at + 1] ?? '');
    if (lines[rule + 1]?.trim() && lines[rule + 2]?.trim()) continue;
    lines[rule - 1] = closed(lines[rule - 1]);
    for (let at = rule; isRow(at); at += lines[at + 1]?.trim() ? 1 : 2)
      lines[at] = closed(lines[at]);
  }
  return lines.join('\n');
}

/** Joins rows that run over several lines, and closes the gaps between rows. */
function mendTables(prose: string): string {
  const lines = prose.split('\n').map((line) => (line.endsWith('  ') ? line : line.trimEnd()));
  const mended: string[] = [];
  const isRow = (line = '') => line.trimStart().startsWith('|');
  let width = 0;
  for (let at = 0; at < lines.length; at++) {
    let line = lines[at] ?? '';
    if (DELIMITER_ROW.test(line)) {
      width = cellCount(line);
    } else if (width > 0 && isRow(line)) {
      if (!line.trimEnd().endsWith('|')) {
        const rest = lines.slice(at + 1, at + MAX_ROW_LINES);
        const last = rest.findIndex((next) => next.trimEnd().endsWith('|'));
        const joined = [line, ...rest.slice(0, last + 1)].join(' ');
        if (cellCount(joined) === width) [line, at] = [joined, at + last + 1];
      }
      if (cellCount(line) > width) line = escapePipesInCode(line);
    } else if (width > 0) {
      const continues = isRow(lines[at + 1]) && !DELIMITER_ROW.test(lines[at + 2] ?? '');
      if (!line.trim() && continues) continue;
      // Older renderers end a table at the first line that has no pipe.
      if (line.trim() && !line.includes('|')) mended.push('');
      width = 0;
    }
    mended.push(line);
  }
  return mended.join('\n');
}

/** Turns what other Markdown dialects allow into CommonMark. */
export function mendMarkdown(source: string): string {
  return outsideFences(source, (prose) =>
    mendTables(closeRows(prose))
      .replace(/^(#{2,6})(?=[A-Z])/gm, '$1 ')
      .replace(/(?<=\S) ?\n: +/g, ': ')
      // Else the anchor, or the end of a block of HTML, takes the next line for HTML too.
      .replace(/(?<=>) *\n(?=#{1,6} |\[\w+\]: )/g, '\n\n')
      // An address with a stray bracket is one only between angle brackets.
      .replace(/^(\[\d+\]: )([^\s<>]+\))$/gm, '$1<$2>')
      // A definition cannot interrupt a paragraph.
      .replace(/(?<=\S)\n(?=\[\d+\]: \S+$)/gm, '\n\n'),
  );
}
