import { ChevronRight } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { OnPoint } from '@/components/editor/span-pointer';
import type { Tools } from '@/components/editor/use-tools';
import { MatchResult } from './match-result';

const EXAMPLE = '{"status": "error", "service": "checkout", "tags": ["env:prod"]}';

interface Props {
  text: string;
  tools: Tools | null;
  onPoint: OnPoint;
}

export function TryOnLog({ text, tools, onPoint }: Props) {
  const [pasted, setPasted] = useState('');
  const parsed = useMemo(
    () => (pasted.trim() ? tools?.parsePastedEvent(pasted) : undefined),
    [pasted, tools],
  );
  const report = useMemo(
    () => (parsed?.ok ? tools?.language.match?.(text, parsed.event) : undefined),
    [parsed, text, tools],
  );
  if (tools && !tools.language.match) return null;

  return (
    <details aria-label="Try it on a log" className="group border-t">
      <summary className="flex list-none items-center gap-1.5 px-4 py-3 text-[0.8125rem] font-medium -outline-offset-2 sm:px-5">
        <ChevronRight className="size-4 text-muted group-open:rotate-90" />
        Try it on a log
      </summary>
      <div className="space-y-3 px-4 pb-4 sm:px-5">
        <label className="block">
          <span className="mb-1.5 block text-xs text-muted">
            Paste a log, as JSON or a plain line. It stays in your browser.
          </span>
          <textarea
            value={pasted}
            onChange={(event) => setPasted(event.target.value)}
            placeholder={EXAMPLE}
            spellCheck={false}
            className="field field-sizing-content max-h-64 min-h-20 font-mono wrap-anywhere sm:text-xs/5"
          />
        </label>
        <div aria-live="polite">
          {parsed?.ok === false && <p className="wrap-anywhere text-bad">{parsed.error}</p>}
          {report && <MatchResult text={text} report={report} onPoint={onPoint} />}
        </div>
      </div>
    </details>
  );
}
