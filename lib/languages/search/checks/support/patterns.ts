import { replacing } from '../../../fixes';
import type { Fix, Span } from '../../../types';
import * as build from '../../build';
import { print } from '../../print';
import type { Scope } from '../../scope';
import type { FieldClause, Query } from './check';

/** A name at the start of a clause. Anchoring it there keeps every search for it linear. */
export const NAME = String.raw`(?<=(?:^|[\s(])[-!]?)(?<name>[@#]?[a-zA-Z_][\w.@/-]*)`;

/** One value, in any of the quotes that other languages use. */
export const VALUE = String.raw`(?:"_*"|'[^']*'|[^\s()"']+)`;

export interface Match extends Span {
  text: string;
  /** The named groups that took part, read from the query's real text. */
  groups: Partial<Record<string, string>>;
}

/** Searches outside quotes and escapes. An expression with named groups needs the `d` flag. */
export function* matchesOf({ text, bare }: Query, expression: RegExp): Generator<Match> {
  for (const { index: start, 0: found, indices } of bare.matchAll(expression)) {
    const spans: [string, [number, number] | undefined][] = Object.entries(indices?.groups ?? {});
    const groups = Object.fromEntries(
      spans.map(([key, span]) => [key, span && text.slice(...span)]),
    );
    const end = start + found.length;
    yield { start, end, text: text.slice(start, end), groups };
  }
}

export function spanOf({ index, 0: found }: RegExpExecArray): Span {
  return { start: index, end: index + found.length };
}

/** From the name to the end of the value; null when the value is one of a bracketed list. */
export function clauseSpan({ field, leaf }: FieldClause): Span | null {
  return leaf.start === field.end + 1 ? { start: field.start, end: leaf.end } : null;
}

const LONGEST_TITLE = 48;

export function write(span: Span, text: string): Fix {
  return replacing(text.length > LONGEST_TITLE ? 'Rewrite it' : `Write ${text}`, span, text);
}

/** Tells a field from an ordinary word of free text. */
export function isKnownName(name: string, { catalog }: Scope): boolean {
  return (
    /^[@#]/.test(name) || (catalog.attribute(name) ?? catalog.attribute(`@${name}`)) !== undefined
  );
}

export function unquoted(text: string): string {
  return /^(["'])([^]*)\1$/.exec(text)?.[2] ?? text;
}

/** A value from another language, as Datadog writes it. */
export function valueFrom(text: string): string {
  if (text.startsWith("'")) return print(build.literal(unquoted(text)));
  return text;
}

/** What stood in quotes or curly brackets, in round ones if its `OR` would reach its neighbours. */
export function unwrapped(inside: string, { start, end }: Span, text: string): string {
  const isAlone = (text.slice(0, start) + text.slice(end)).trim() === '';
  return isAlone || !/\sOR\s/.test(inside.replace(/\([^()]*\)/g, ''))
    ? inside.trim()
    : `(${inside.trim()})`;
}
