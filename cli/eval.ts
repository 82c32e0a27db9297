import { parseArgs } from 'node:util';
import { readCases } from '@/lib/evals/cases';
import { runCases, shareOf, type CaseResult } from '@/lib/evals/run';
import type { Outcome } from '@/lib/evals/score';
import { EVAL_SETS } from '@/lib/evals/sets';

const { values } = parseArgs({ options: { misses: { type: 'boolean', default: false } } });

function printMisses(results: readonly CaseResult[]): void {
  for (const { outcome, question, query, accept } of results) {
    if (outcome !== 'right')
      console.log(
        `${outcome}: ${question}\n  got  ${query ?? 'no query'}\n  want ${accept.join('\n    or ')}`,
      );
  }
}

for (const { name, path, minRight, maxSilent } of EVAL_SETS) {
  const results = await runCases(await readCases(path));
  const percent = (outcome: Outcome) => `${(100 * shareOf(results, outcome)).toFixed(1)}%`;
  if (values.misses) printMisses(results);
  console.log(
    `${name}: ${results.length} cases, ${percent('right')} right, ${percent('flagged')} wrong but flagged, ${percent('silent')} silently wrong`,
  );
  if (shareOf(results, 'right') < minRight || shareOf(results, 'silent') > maxSilent)
    process.exitCode = 1;
}
