import type { Fix, Span } from '../types';

export type SyntaxRule =
  | 'too-long'
  | 'too-deep'
  | 'unclosed-group'
  | 'unmatched-bracket'
  | 'unclosed-quote'
  | 'empty-value'
  | 'empty-group'
  | 'missing-operand'
  | 'missing-field'
  | 'malformed-range'
  | 'malformed-cidr'
  | 'dangling-escape';

/** Something that Datadog would reject. */
export interface SyntaxProblem extends Span {
  rule: SyntaxRule;
  message: string;
  fix?: Fix;
}

/** A position in a query's text, and the problems met on the way there. */
export class Cursor {
  position = 0;
  readonly problems: SyntaxProblem[] = [];

  constructor(readonly text: string) {}

  get done(): boolean {
    return this.position >= this.text.length;
  }

  get char(): string {
    return this.text.charAt(this.position);
  }

  /** What a sticky expression matches here, without moving. */
  peek(expression: RegExp): string | null {
    expression.lastIndex = this.position;
    return expression.exec(this.text)?.[0] ?? null;
  }

  /** Moves past what a sticky expression matches here. */
  take(expression: RegExp): (Span & { text: string }) | null {
    const text = this.peek(expression);
    if (text === null) return null;
    const start = this.position;
    this.position += text.length;
    return { text, start, end: this.position };
  }

  skipSpace(): void {
    this.take(/\s+/y);
  }

  report(rule: SyntaxRule, { start, end }: Span, message: string, fix?: Fix): void {
    this.problems.push({ rule, start, end, message, ...(fix && { fix }) });
  }
}
