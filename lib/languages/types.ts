export const LANGUAGE_IDS = [
  'logs',
  'rum',
  'retention-filter',
  'siem-rule',
  'monitor-message',
  'metrics',
  'ddsql',
  'log-event',
] as const;

export type LanguageId = (typeof LANGUAGE_IDS)[number];

/** Offsets in UTF-16 code units; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export interface Edit extends Span {
  text: string;
}

export interface Fix {
  /** The label of its button: "Remove the @". */
  title: string;
  edits: Edit[];
}

/** Datadog would reject an error. A warning is valid but very likely wrong. A hint is advice. */
export type Severity = 'error' | 'warning' | 'hint';

export interface Diagnostic extends Span {
  rule: string;
  severity: Severity;
  /** Plain text, with code between backticks. */
  message: string;
  docs: string;
  fix?: Fix;
}

export interface Part extends Span {
  meaning: string;
}

export interface Reading {
  /** One sentence, as a person would say it. */
  summary: string;
  parts: Part[];
}

export type HighlightKind =
  | 'attribute'
  | 'tag'
  | 'value'
  | 'string'
  | 'number'
  | 'operator'
  | 'wildcard'
  | 'variable'
  | 'function'
  | 'punctuation';

export interface Highlight extends Span {
  kind: HighlightKind;
}

export interface Completion {
  label: string;
  /** What replaces the span. */
  text: string;
  kind: 'attribute' | 'tag' | 'value' | 'operator';
  detail?: string;
  description?: string;
}

export interface Completions extends Span {
  options: Completion[];
}

export interface Hover extends Span {
  title: string;
  /** Type, unit and the like, in a few words. */
  detail: string;
  description: string;
  docs: string;
}

export interface ClauseVerdict extends Part {
  matches: boolean;
  /** What the event holds in the clause's field, in words. */
  found: string;
}

export interface MatchReport {
  matches: boolean;
  clauses: ClauseVerdict[];
}

/** Every method is pure and takes any text, however broken, without throwing. */
export interface Language {
  id: LanguageId;
  label: string;
  /** Diagnostics in text order. */
  check(text: string): Diagnostic[];
  read(text: string): Reading;
  /** Sorted, and never overlapping. */
  highlight(text: string): Highlight[];
  complete(text: string, position: number): Completions | null;
  hover(text: string, position: number): Hover | null;
  /** Only for languages that select events. */
  match?(text: string, event: Record<string, unknown>): MatchReport;
}
