import { CircleAlert, CircleStop, RotateCw } from 'lucide-react';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { InlineText } from '@/components/ui/inline-text';
import type { Run } from './use-run';

/** Why a question got no saved answer. */
export function RunNotice({ run, onRetry }: { run: Run; onRetry: () => void }) {
  const { phase, error, draft } = run;
  const message = [
    error ?? (phase === 'stopped' && 'Stopped.'),
    draft && 'Below is the rule-based draft, which is not saved.',
  ];
  return (
    <Callout role="alert" tone={error ? 'bad' : 'neutral'} icon={error ? CircleAlert : CircleStop}>
      <div className="flex items-start justify-between gap-3">
        <p>
          <InlineText>{message.filter(Boolean).join(' ')}</InlineText>
        </p>
        <span className="-my-1.5 shrink-0">
          <Button onClick={onRetry}>
            <RotateCw />
            Ask again
          </Button>
        </span>
      </div>
    </Callout>
  );
}
