import type { Job } from './job';
import type { Answer } from './types';

export type Refinable = Answer & { query: string };

/** The previous answer, if it has a query that this request could build on. */
export function refinable({ previous, language }: Job): Refinable | undefined {
  if (!previous?.query || previous.language !== language.id) return undefined;
  return { ...previous, query: previous.query };
}

/** A guess behind the earlier query still stands while the code that it quotes is in the new one. */
export function inheritAssumptions(refined: Refinable | undefined, query: string): string[] {
  return (refined?.assumptions ?? []).filter((assumption) =>
    assumption.match(/`[^`]+`/g)?.some((code) => query.includes(code.slice(1, -1))),
  );
}
