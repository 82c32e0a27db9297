import { inserting, replacing } from '../fixes';
import type { Span } from '../types';
import type { Junction, SearchNode } from './ast';
import { Cursor, type SyntaxProblem } from './cursor';
import { parseCidr, parseLeaf, unescape } from './parse-leaf';

export const MAX_QUERY_LENGTH = 20_000;
export const MAX_DEPTH = 64;

export interface ParsedSearch {
  tree: SearchNode;
  problems: SyntaxProblem[];
  /** Where `AND`, `OR`, `NOT` and their symbols stand. */
  operators: Span[];
}

const OR = /OR(?=[\s()"]|$)|\|\|/y;
const AND = /AND(?=[\s()"]|$)|&&/y;
const NOT = /NOT(?=[\s()"]|$)|[-!]/y;
const NAME = String.raw`(?:\\[^]|[^\s()"\\:<>=![\]{}&|])+`;
const FIELD = new RegExp(`${NAME}:`, 'y');
/** Within a field's value a colon is text, unless it plainly starts another attribute. */
const NESTED_FIELD = new RegExp(`@${NAME}:`, 'y');
const NEXT_CLAUSE = new RegExp(String.raw`[-!@$]\D|NOT[\s(]|CIDR\(|${NAME}:`, 'y');

class TooDeep extends Error {}

/** Recursive descent, where OR binds loosest, then AND (written or implied), then negation. */
class Parser {
  readonly operators: Span[] = [];
  #depth = 0;

  constructor(private readonly cursor: Cursor) {}

  parseQuery(): SearchNode {
    const stretches = [this.#or(false)];
    for (let stray; (stray = this.cursor.take(/\)/y)); stretches.push(this.#or(false))) {
      const fix = replacing('Remove the bracket', stray, '');
      this.cursor.report('unmatched-bracket', stray, 'This `)` closes nothing.', fix);
    }
    return this.#join('and', stretches);
  }

  #or(inField: boolean): SearchNode {
    return this.#sequence('or', OR, () => this.#and(inField));
  }

  #and(inField: boolean): SearchNode {
    return this.#sequence('and', AND, () => {
      const operands: SearchNode[] = [];
      while (this.#atOperand()) operands.push(this.#unary(inField));
      return this.#join('and', operands);
    });
  }

  #sequence(kind: Junction['kind'], separator: RegExp, operand: () => SearchNode): SearchNode {
    const operands = [operand()];
    let seenOperand = operands[0]?.kind !== 'empty';
    for (let operator; (operator = this.#operator(separator));) {
      const next = operand();
      if (!seenOperand || next.kind === 'empty') this.#missingOperand(operator, 'on each side');
      seenOperand ||= next.kind !== 'empty';
      operands.push(next);
    }
    return this.#join(kind, operands);
  }

  #join(kind: Junction['kind'], operands: SearchNode[]): SearchNode {
    const children = operands.flatMap((node) => {
      if (node.kind === 'empty') return [];
      return node.kind === kind ? node.children : [node];
    });
    const [first, last] = [children[0], children.at(-1)];
    if (!first || !last) return this.#empty();
    return first === last ? first : { kind, children, start: first.start, end: last.end };
  }

  #unary(inField: boolean): SearchNode {
    const operator = this.#operator(NOT);
    if (!operator) return this.#primary(inField);

    const isWord = operator.text === 'NOT';
    const isDetached = this.cursor.peek(/\s/y) !== null;
    if (!this.#atOperand()) {
      this.#missingOperand(operator, 'after it');
      return this.#empty();
    }
    if (isDetached && !isWord) {
      const message = `\`${operator.text}\` excludes only what it touches, and here a space follows it.`;
      this.cursor.report('missing-operand', operator, message);
    }
    const child = this.#nested(() => this.#unary(inField));
    return { kind: 'not', child, start: operator.start, end: Math.max(child.end, operator.end) };
  }

  #primary(inField: boolean): SearchNode {
    const { cursor } = this;
    const start = cursor.position;
    if (cursor.char === '(') return this.#group(inField);
    if (cursor.take(/CIDR\(/y)) return parseCidr(cursor, start);

    const name = cursor.take(inField ? NESTED_FIELD : FIELD);
    if (name) {
      const field = { name: unescape(name.text.slice(0, -1)), start, end: name.end - 1 };
      const value = this.#fieldValue(name);
      return { kind: 'field', field, value, start, end: value.end };
    }
    if (!inField && cursor.char === ':') {
      const message = 'This `:` has no name before it. Write `name:value` with no space.';
      const gapStart = cursor.text.slice(0, start).trimEnd().length;
      const followsName = gapStart < start && /\w/.test(cursor.text.charAt(gapStart - 1));
      const fix = followsName
        ? replacing('Remove the space', { start: gapStart, end: start }, '')
        : undefined;
      cursor.report('missing-field', { start, end: start + 1 }, message, fix);
    }
    return parseLeaf(cursor, inField);
  }

  #fieldValue(name: Span & { text: string }): SearchNode {
    const { cursor } = this;
    const touches = !cursor.done && !cursor.peek(/[\s)]|&&|\|\|/y);
    if (touches || (this.#atOperand() && !cursor.peek(NEXT_CLAUSE))) {
      return cursor.char === '(' ? this.#group(true) : parseLeaf(cursor, true);
    }
    const message = `\`${name.text}\` has no value. An unset template variable often leaves this behind.`;
    cursor.report('empty-value', name, message);
    return { kind: 'empty', start: name.end, end: name.end };
  }

  #group(inField: boolean): SearchNode {
    const { cursor } = this;
    const start = cursor.position++;
    const problemsBefore = cursor.problems.length;
    const child = this.#nested(() => this.#or(inField));
    const closing = cursor.take(/\)/y);
    const span = { start, end: closing?.end ?? Math.max(child.end, start + 1) };

    if (!closing) {
      const opening = { start, end: start + 1 };
      // In `env:(a OR b status:error` the bracket belongs before the next field, not at the end.
      const nextField = inField ? cursor.text.slice(start, span.end).search(/\s[^\s:"]+:/) : -1;
      const closeAt = nextField < 0 ? span.end : start + nextField;
      // A bracket added after an open quote or a last backslash would be one more character of it.
      const isSwallowed = cursor.problems
        .slice(-MAX_DEPTH)
        .some(({ rule }) => rule === 'unclosed-quote' || rule === 'dangling-escape');
      const fix =
        child.kind === 'empty' || isSwallowed
          ? undefined
          : inserting('Add the closing bracket', closeAt, ')');
      cursor.report('unclosed-group', opening, 'This `(` is never closed.', fix);
    } else if (child.kind === 'empty' && cursor.problems.length === problemsBefore) {
      cursor.report('empty-group', span, 'There is nothing between these brackets.');
    }
    return { kind: 'group', child, ...span };
  }

  #nested(parseInside: () => SearchNode): SearchNode {
    if (++this.#depth > MAX_DEPTH) throw new TooDeep();
    const node = parseInside();
    this.#depth--;
    return node;
  }

  #atOperand(): boolean {
    const { cursor } = this;
    cursor.skipSpace();
    return !cursor.done && cursor.char !== ')' && !cursor.peek(OR) && !cursor.peek(AND);
  }

  #operator(expression: RegExp): (Span & { text: string }) | null {
    const operator = this.cursor.take(expression);
    if (operator) this.operators.push({ start: operator.start, end: operator.end });
    return operator;
  }

  #missingOperand(operator: Span & { text: string }, where: string): void {
    const fix = replacing(`Remove ${operator.text}`, operator, '');
    this.cursor.report(
      'missing-operand',
      operator,
      `\`${operator.text}\` needs a condition ${where}.`,
      fix,
    );
  }

  #empty(): SearchNode {
    return { kind: 'empty', start: this.cursor.position, end: this.cursor.position };
  }
}

function refused(text: string, rule: 'too-long' | 'too-deep', message: string): ParsedSearch {
  const problem = { rule, message, start: 0, end: text.length };
  return { tree: { kind: 'empty', start: 0, end: 0 }, problems: [problem], operators: [] };
}

/** Never throws: a broken query gives its problems beside the best tree that can be made of it. */
export function parse(text: string): ParsedSearch {
  if (text.length > MAX_QUERY_LENGTH) {
    const limit = MAX_QUERY_LENGTH.toLocaleString('en-US');
    return refused(
      text,
      'too-long',
      `This query is longer than the ${limit} characters that Basset reads.`,
    );
  }
  const cursor = new Cursor(text);
  const parser = new Parser(cursor);
  try {
    const tree = parser.parseQuery();
    const problems = cursor.problems.toSorted((a, b) => a.start - b.start);
    return { tree, problems, operators: parser.operators };
  } catch (error) {
    if (!(error instanceof TooDeep)) throw error;
    return refused(text, 'too-deep', `This query nests more than ${MAX_DEPTH} levels deep.`);
  }
}
