import type { Query, WrittenClause } from './check';

/** The words of free text that follow a `name:value` clause, each after the given gap. */
export function freeTextAfter(
  { text, clauses }: Query,
  index: number,
  gap: RegExp,
): WrittenClause[] {
  let previous = clauses[index];
  if (!previous?.field || previous.leaf.start !== previous.field.end + 1) return [];
  const run: WrittenClause[] = [];
  for (let next; (next = clauses[index + run.length + 1]); previous = next) {
    const isText = !next.field && (next.leaf.kind === 'term' || next.leaf.kind === 'phrase');
    if (!isText || !gap.test(text.slice(previous.leaf.end, next.leaf.start))) break;
    run.push(next);
  }
  return run;
}
