import type { Edit, Fix, Language, Span } from './types';

/** One fix can uncover another mistake, but never for long. */
const MAX_ROUNDS = 25;

export function replacing(title: string, { start, end }: Span, text: string): Fix {
  return { title, edits: [{ start, end, text }] };
}

export function inserting(title: string, position: number, text: string): Fix {
  return replacing(title, { start: position, end: position }, text);
}

export function applyFix(text: string, { edits }: Pick<Fix, 'edits'>): string {
  let result = '';
  let position = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position);
}

const touch = (a: Span, b: Span) => a.start <= b.end && b.start <= a.end;

/** A fix that touches an earlier one waits for the next round, which sees the new text. */
function independentEdits(fixes: readonly Fix[]): Edit[] {
  const taken: Edit[] = [];
  for (const { edits } of fixes) {
    if (!edits.some((edit) => taken.some((other) => touch(edit, other)))) taken.push(...edits);
  }
  return taken;
}

/** The text with every offered fix applied, until none is left; null when none is offered. */
export function fixAll(language: Pick<Language, 'check'>, text: string): string | null {
  let fixed = text;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const edits = independentEdits(language.check(fixed).flatMap(({ fix }) => fix ?? []));
    if (edits.length === 0) break;
    fixed = applyFix(fixed, { edits });
  }
  return fixed === text ? null : fixed;
}
