import { CornerDownRight } from 'lucide-react';
import Link from 'next/link';
import { permalink } from '@/components/workspace/permalink';
import type { Draft } from '@/lib/answer/types';

/** What was asked, what it built on, and which engine answered. */
export function AnswerOrigin({ answer }: { answer: Draft }) {
  const { task, input, previousId, engine, model } = answer;
  return (
    <header className="flex items-baseline justify-between gap-4 px-4 pt-4 text-[0.8125rem] text-muted sm:px-5">
      <p className="min-w-0 wrap-anywhere">
        {task === 'explain' ? 'In plain English' : <q className="mr-3">{input}</q>}
        {task === 'generate' && previousId && (
          <Link href={permalink(previousId)} prefetch={false} className="link whitespace-nowrap">
            <CornerDownRight className="mr-1 inline size-3.5" />
            Refines the previous answer
          </Link>
        )}
      </p>
      <p className="max-w-1/2 shrink-0 text-right text-xs wrap-anywhere">
        {engine === 'rules'
          ? 'Rule-based engine'
          : ['Model', model?.name].filter(Boolean).join(' · ')}
      </p>
    </header>
  );
}
