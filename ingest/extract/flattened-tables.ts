const GLUED_HEADER = /^(?:[A-Z][a-z]+(?: [A-Za-z][a-z]+)?){2,6}$/;
const TWO_TITLES = /^([A-Z][A-Za-z ]*?[a-z])([A-Z][a-z ]+)$/;
const COLUMN_NAME =
  /^(attribute|parameter|variable|de?s?cription|type|example|default|value|meaning|notes?|details)$/i;
const TYPE = '(?:string|number|integer|int|float|double|boolean|bool|object|array|date)';
const TYPED_ROW = new RegExp(`^(\\S{1,200}?)(${TYPE}(?: \\(\\w+\\))?)([A-Z].*)$`);
const TEMPLATE_ROW = /^(\{\{[^{}]{0,200}\}\})([A-Z][a-z]* .*)$/;
/** A cell ends where a word starts with no space before it. */
const GLUED_ROW = /^(.{1,200}?[^\s(“"'[A-Z])([A-Z][a-z]* .*)$/;
/** An example of a parameter starts with its name again. */
const NAME_AND_EXAMPLE = /^([\w.-]{2,}?)(\1\W.*)$/;

function cellsOf(line: string, width: number): string[] | undefined {
  const typed = width === 3 ? TYPED_ROW.exec(line) : null;
  const cells = (typed ?? TEMPLATE_ROW.exec(line) ?? GLUED_ROW.exec(line))?.slice(1);
  if (width !== 3 || cells?.length !== 2) return cells;
  const [first = '', last = ''] = cells;
  return [...(NAME_AND_EXAMPLE.exec(first)?.slice(1) ?? [first]), last];
}

/**
 * The rows, header first, of a table whose cells were saved with tabs or nothing between them.
 * Where not every edge between cells can be found, the columns around it stay as one.
 */
export function flattenedTable(lines: readonly string[], start: number) {
  const take = (from: number, read: (line: string) => string[] | undefined) => {
    const rows: string[][] = [];
    for (let row; (row = read(lines[from + rows.length] ?? ''));) rows.push(row);
    return rows;
  };
  const first = lines[start]?.trim() ?? '';

  const columns =
    first.length < 100 && GLUED_HEADER.test(first) ? first.split(/(?<! )(?=[A-Z])/) : [];
  if (columns.length > 1 && columns.some((name) => COLUMN_NAME.test(name))) {
    const rows = take(start + 1, (line) => cellsOf(line, columns.length));
    const isWhole = rows.some(({ length }) => length === columns.length);
    const header = isWhole ? columns : [columns.slice(0, -1).join(', '), ...columns.slice(-1)];
    const padded = rows.map(([name = '', ...rest]) =>
      rest.length + 1 < header.length ? [name, '', ...rest] : [name, ...rest],
    );
    if (rows.length > 0) return { rows: [header, ...padded], lineCount: rows.length + 1 };
  }

  const width = first.split('\t').length;
  const tabbed = take(start, (line) => {
    const cells = line.trim().split('\t', width + 1);
    return width > 1 && cells.length === width ? cells : undefined;
  });
  if (tabbed.length > 1) return { rows: tabbed, lineCount: tabbed.length };

  const header = first.length < 100 ? TWO_TITLES.exec(first)?.slice(1) : undefined;
  const from = header ? 1 : 0;
  const templates = take(start + from, (line) => TEMPLATE_ROW.exec(line)?.slice(1));
  if (templates.length < 2) return null;
  const rows = [header ?? ['Variable', 'Description'], ...templates];
  return { rows, lineCount: from + templates.length };
}
