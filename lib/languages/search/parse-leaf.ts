import { inserting, replacing } from '../fixes';
import type { Bound, Cidr, Comparator, Leaf, Piece, Range, Wildcard } from './ast';
import type { Cursor } from './cursor';

const TEMPLATE = String.raw`\$\{[^{}]*\}|\{\{\{?[^{}]*\}\}\}?`;
const WORD = new RegExp(String.raw`(?:\\[^]|${TEMPLATE}|(?!&&|\|\|)[^\s()"\\])+`, 'y');
const VARIABLE = new RegExp(String.raw`^(?:\$[\p{L}_][\p{L}\p{N}_.@/-]*|${TEMPLATE})$`, 'u');
const QUOTED = /"(?:\\[^]|[^"\\])*"/y;
const RANGE = /[[{][^[\]{}()]*[\]}]?/y;
const BOUND = String.raw`"(?:\\[^]|[^"\\])*"|(?:\\[^]|[^\s"\\])+`;
const BOUNDS = new RegExp(String.raw`^(.\s*)(${BOUND})\s+(TO)\s+(${BOUND})\s*[\]}]$`, 'di');
const LOOSE_BOUNDS = /^.\s*(-?\d+(?:\.\d+)?[a-z]*)\s*(?:\.{2,3}|[-–—,:]|\s)\s*(\d\S*?)\s*[\]}]$/i;

export function unescape(text: string): string {
  return text.replace(/\\([^])/g, '$1');
}

function unquote(text: string): string {
  return unescape(/^"[^]*"$/.test(text) ? text.slice(1, -1) : text);
}

function piecesOf(word: string): Piece[] {
  return (word.match(/\*\*?|\?|(?:\\[^]|[^*?\\])+/g) ?? []).map((text) =>
    /^[*?]/.test(text) ? { wildcard: text as Wildcard } : unescape(text),
  );
}

function parsePhrase(cursor: Cursor): Leaf {
  const quoted = cursor.take(QUOTED);
  if (quoted) return { ...quoted, kind: 'phrase', text: unquote(quoted.text) };

  const span = { start: cursor.position, end: cursor.text.length };
  const rest = cursor.text.slice(span.start + 1);
  cursor.position = span.end;
  // With more clauses after the quote, there is no telling where it should close.
  const fix = /^[^:\\]+$/.test(rest) ? inserting('Close the quote', span.end, '"') : undefined;
  cursor.report('unclosed-quote', span, 'This quote is never closed.', fix);
  return { kind: 'phrase', text: unescape(rest), ...span };
}

function parseComparison(cursor: Cursor, comparator: Comparator, start: number): Leaf {
  cursor.take(/\s+(?=[-+.$]?\d|\$)/y);
  const token = cursor.take(QUOTED) ?? cursor.take(WORD);
  const span = { start, end: cursor.position };
  if (!token) {
    cursor.report('empty-value', span, `\`${comparator}\` has nothing to compare with.`);
    return { kind: 'empty', ...span };
  }
  const bound = { ...token, text: unquote(token.text) };
  return { kind: 'comparison', comparator, bound, ...span };
}

function parseRange(cursor: Cursor, { text, ...span }: Bound): Range | null {
  const closed = /[\]}]$/.test(text);
  const [, , low, keyword, high] = BOUNDS.exec(closed ? text : `${text}]`)?.indices ?? [];
  if (!low || !keyword || !high) {
    const [, from, to] = LOOSE_BOUNDS.exec(text) ?? [];
    const rewritten = from && to && `${text.charAt(0)}${from} TO ${to}${text.slice(-1)}`;
    const fix = rewritten ? replacing(`Write ${rewritten}`, span, rewritten) : undefined;
    cursor.report('malformed-range', span, 'A range is written `[low TO high]`.', fix);
    return null;
  }

  const slice = ([from, to]: [number, number]): Bound => ({
    text: unquote(text.slice(from, to)),
    start: span.start + from,
    end: span.start + to,
  });
  if (slice(keyword).text !== 'TO') {
    const message = 'The `TO` of a range must be in capitals.';
    cursor.report(
      'malformed-range',
      slice(keyword),
      message,
      replacing('Write TO', slice(keyword), 'TO'),
    );
  }
  if (!closed) {
    const fix = inserting('Close the range', slice(high).end, text.startsWith('[') ? ']' : '}');
    cursor.report('malformed-range', span, 'This range is never closed.', fix);
  }
  return {
    kind: 'range',
    low: slice(low),
    high: slice(high),
    includesLow: text.startsWith('['),
    includesHigh: !text.endsWith('}'),
    ...span,
  };
}

/** An unclosed range ends after its upper bound, so that the clauses after it still parse. */
function takeRange(cursor: Cursor): Bound | null {
  const whole = cursor.peek(RANGE);
  if (whole === null || cursor.peek(/\{\{/y)) return null;
  if (/[\]}]$/.test(whole)) return cursor.take(RANGE);
  return cursor.take(/[[{]\s*[^\s()[\]{}]+\s+TO\s+[^\s()[\]{}]+/iy) ?? cursor.take(WORD);
}

/** Parses one value. A range can stand only after a field; elsewhere its brackets are text. */
export function parseLeaf(cursor: Cursor, inField: boolean): Leaf {
  const start = cursor.position;
  if (cursor.char === '"') return parsePhrase(cursor);

  const comparator = cursor.take(/[<>]=?/y);
  if (comparator) return parseComparison(cursor, comparator.text as Comparator, start);

  const range = inField ? takeRange(cursor) : null;
  if (range) return parseRange(cursor, range) ?? { kind: 'empty', start, end: range.end };

  const word = cursor.take(WORD);
  if (!word) {
    // Only a backslash at the very end can start nothing at all.
    const span = { start, end: ++cursor.position };
    const fix = replacing('Remove the backslash', span, '');
    cursor.report('dangling-escape', span, 'This backslash has nothing to escape.', fix);
    return { kind: 'empty', ...span };
  }
  if (VARIABLE.test(word.text)) return { kind: 'variable', ...word };
  return { kind: 'term', pieces: piecesOf(word.text), start, end: word.end };
}

/** Parses the arguments of `CIDR(`, which has just been read. */
export function parseCidr(cursor: Cursor, start: number): Cidr {
  const parts: Bound[] = [];
  let commas = 0;
  for (;;) {
    cursor.skipSpace();
    const part = commas >= parts.length ? cursor.take(/[^\s,()]+/y) : null;
    if (part) parts.push({ ...part, text: unquote(part.text) });
    else if (cursor.take(/,/y)) commas++;
    else if (cursor.peek(/[\da-f.:]+\/\d/iy) && parts.length > 0) {
      const gap = { start: parts.at(-1)?.end ?? start, end: cursor.position };
      const message = 'The arguments of `CIDR()` are separated by commas.';
      cursor.report(
        'malformed-cidr',
        { start, end: gap.end },
        message,
        replacing('Add a comma', gap, ','),
      );
      commas++;
    } else break;
  }

  const closed = cursor.take(/\)/y);
  const span = { start, end: closed?.end ?? parts.at(-1)?.end ?? cursor.position };
  const [first = { text: '', ...span }, ...blocks] = parts;
  if (!closed) {
    const fix = inserting('Add the closing bracket', span.end, ')');
    cursor.report('unclosed-group', span, '`CIDR(` is never closed.', fix);
  }
  if (blocks.length === 0) {
    const message =
      '`CIDR()` takes an attribute and then one or more subnets: `CIDR(@network.client.ip,10.0.0.0/8)`.';
    cursor.report('malformed-cidr', span, message);
  }
  const { text: name, ...nameSpan } = first;
  return { kind: 'cidr', field: { name, ...nameSpan }, blocks, ...span };
}
