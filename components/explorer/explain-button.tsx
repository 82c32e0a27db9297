'use client';

import { LoaderCircle, MessageSquareText } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useEffect } from 'react';
import { InlineText } from '@/components/ui/inline-text';
import { permalink } from '@/components/workspace/permalink';
import { useRun } from '@/components/workspace/use-run';

/** Explains an example as the Ask page would, and goes to the answer. */
export function ExplainButton({ query, iconOnly }: { query: string; iconOnly: boolean }) {
  const router = useRouter();
  const { run, start, discard } = useRun(({ id }) => router.push(permalink(id)));
  useEffect(() => discard, [discard]);
  const running = run?.phase === 'running';

  return (
    <>
      <button
        type="button"
        aria-label={`Explain this: ${query}`}
        title={iconOnly ? 'Explain this' : undefined}
        aria-busy={running}
        onClick={() => running || void start({ task: 'explain', text: query, language: 'logs' })}
        className="relative inline-flex min-h-6 shrink-0 items-center gap-1 rounded-md px-1.5 align-middle font-sans text-xs font-medium whitespace-nowrap text-accent select-none hover:bg-accent-wash *:size-3"
      >
        {running ? <LoaderCircle className="motion-safe:animate-spin" /> : <MessageSquareText />}
        {!iconOnly && 'Explain this'}
      </button>
      {run?.error && (
        <span role="alert" className="block basis-full font-sans text-xs text-bad">
          <InlineText>{run.error}</InlineText>
        </span>
      )}
    </>
  );
}
