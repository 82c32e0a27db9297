import { ChevronRight, CircleAlert } from 'lucide-react';
import { Callout } from '@/components/ui/callout';
import { InlineText } from '@/components/ui/inline-text';
import { LocalTime } from '@/components/ui/local-time';
import { formatCount, plural } from '@/components/ui/plural';
import type { RunReport } from '@/ingest/library/types';

const COUNTS = ['added', 'updated', 'unchanged', 'removed', 'skipped', 'failed'] as const;

export function LastRun({ run }: { run: RunReport }) {
  const { outcome, error, failures, failed, finishedAt } = run;
  const counts = COUNTS.filter((name) => run[name] > 0).map(
    (name) => `${formatCount(run[name])} ${name}`,
  );
  // When the only page tried has failed, its reason is the whole story.
  const onlyReason = outcome === 'failed' && failed === 1 ? failures[0]?.reason : undefined;
  const problem = onlyReason ?? error;
  return (
    <>
      <p className="text-xs text-muted">
        Last run <LocalTime from={finishedAt} />
        {counts.length > 0 && ` · ${counts.join(', ')}`}
      </p>
      {Object.entries(run.skips ?? {}).map(([reason, count]) => (
        <p key={reason} className="text-xs text-muted">
          {formatCount(count)} skipped: <InlineText>{reason}</InlineText>
        </p>
      ))}
      {problem && (
        <Callout tone={outcome === 'failed' ? 'bad' : 'warn'} icon={CircleAlert}>
          <InlineText>{problem}</InlineText>
        </Callout>
      )}
      {failures.length > 0 && !onlyReason && (
        <details className="group text-xs">
          <summary className="flex w-fit list-none items-center gap-1 rounded py-1 font-medium text-warn">
            <ChevronRight className="size-3.5 group-open:rotate-90" />
            {plural(failed, 'page')} could not be read
          </summary>
          <ul tabIndex={0} className="mt-1 max-h-64 divide-y overflow-y-auto rounded-lg border">
            {failures.map(({ url, reason }, index) => (
              <li key={index} className="px-3 py-2 wrap-anywhere">
                <code className="block">{url}</code>
                <span className="text-muted">
                  <InlineText>{reason}</InlineText>
                </span>
              </li>
            ))}
          </ul>
          <p className="mt-1.5 text-muted">
            {failed > failures.length && `These are the first ${failures.length}. `}
            Where an earlier run read a page, that copy stays searchable.
          </p>
        </details>
      )}
    </>
  );
}
