import type { Answer } from '@/lib/answer/types';
import type { Run } from './use-run';

/** What a screen reader says as a question is answered. A failure has an alert of its own. */
export function announcement(run: Run | null, answer: Answer | null): string {
  if (run) {
    if (run.phase !== 'running') return '';
    return run.draft ? 'A draft is ready. The model is still working.' : 'Working on it.';
  }
  if (!answer) return '';
  const { clarification, summary, unresolved, verified, query } = answer;
  return [
    clarification?.question ?? summary,
    query && !verified && 'The checks found a problem.',
    query && unresolved.length > 0 && `Left out: ${unresolved.join(', ')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
