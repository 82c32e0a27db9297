import type { AnswerListing } from '@/lib/db/answers';
import { AnswerList } from './answer-list';

export const RECENT_COUNT = 5;

/** The newest few of `answers`, which may come in any order and repeat. */
export function RecentAnswers({ answers }: { answers: AnswerListing[] }) {
  if (answers.length === 0) return null;
  const newest = [...new Map(answers.map((answer) => [answer.id, answer])).values()]
    .sort((a, b) => b.createdAt.localeCompare(a.createdAt))
    .slice(0, RECENT_COUNT);
  return (
    <section aria-label="Recent">
      <h2 className="mb-2 eyebrow">Recent</h2>
      <AnswerList answers={newest} />
    </section>
  );
}
