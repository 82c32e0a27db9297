import { composeAnswer } from '@/lib/answer/compose';
import type { Draft } from '@/lib/answer/types';
import { readSettings } from '@/lib/settings';
import type { EvalCase } from './cases';
import { score, type Outcome } from './score';

export interface CaseResult extends EvalCase {
  query: string | null;
  outcome: Outcome;
}

async function answerByRules({ question, language }: EvalCase): Promise<Draft> {
  // The rule-based engine writes the same query whatever is retrieved.
  const retriever = { search: () => Promise.resolve([]) };
  const steps = composeAnswer(
    { task: 'generate', text: question, language },
    { settings: readSettings({}), retriever, now: new Date() },
  );
  for (;;) {
    const step = await steps.next();
    if (step.done) return step.value;
  }
}

/** Puts each case through the production pipeline with no model. */
export async function runCases(cases: readonly EvalCase[]): Promise<CaseResult[]> {
  const results: CaseResult[] = [];
  for (const row of cases) {
    const draft = await answerByRules(row);
    results.push({ ...row, query: draft.query, outcome: score(draft, row.accept) });
  }
  return results;
}

export function shareOf(results: readonly CaseResult[], outcome: Outcome): number {
  return results.filter((result) => result.outcome === outcome).length / results.length;
}
