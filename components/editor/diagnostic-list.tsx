import { CircleX, Lightbulb, TriangleAlert, Wrench } from 'lucide-react';
import { useMemo } from 'react';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { ExternalLink } from '@/components/ui/external-link';
import { InlineText } from '@/components/ui/inline-text';
import type { Diagnostic } from '@/lib/languages/types';
import { pointsAt, type OnPoint } from './span-pointer';
import type { Tools } from './use-tools';

const SEVERITIES = {
  error: { tone: 'bad', icon: CircleX },
  warning: { tone: 'warn', icon: TriangleAlert },
  hint: { tone: 'neutral', icon: Lightbulb },
} as const;

interface Props {
  text: string;
  diagnostics: Diagnostic[];
  /** Without them, the fixes are shown but cannot be applied. */
  tools: Tools | null;
  onChange: (text: string) => void;
  onPoint?: OnPoint;
}

export function DiagnosticList({ text, diagnostics, tools, onChange, onPoint }: Props) {
  const hasSeveralFixes = diagnostics.filter(({ fix }) => fix).length > 1;
  const allFixed = useMemo(
    () => (tools && hasSeveralFixes ? tools.fixAll(tools.language, text) : null),
    [tools, hasSeveralFixes, text],
  );
  if (diagnostics.length === 0) return null;

  return (
    <section aria-label="Checks" className="space-y-1.5">
      <ul className="space-y-1.5">
        {diagnostics.map(({ severity, message, docs, fix, start, end }, index) => (
          <li key={index} {...pointsAt({ start, end }, onPoint)}>
            <Callout {...SEVERITIES[severity]}>
              <div className="flex flex-wrap items-start justify-between gap-3">
                <p className="grow basis-72">
                  <span className="sr-only">{severity}: </span>
                  <InlineText>{message}</InlineText> <ExternalLink href={docs}>Docs</ExternalLink>
                </p>
                {fix && (
                  <span className="-mt-1.5 -mr-1.5 -mb-1 flex max-w-full">
                    <Button
                      disabled={!tools}
                      onClick={() => tools && onChange(tools.applyFix(text, fix))}
                    >
                      <Wrench />
                      <span>
                        <InlineText>{fix.title}</InlineText>
                      </span>
                    </Button>
                  </span>
                )}
              </div>
            </Callout>
          </li>
        ))}
      </ul>
      {allFixed !== null && (
        <div className="flex justify-end px-1.5">
          <Button onClick={() => onChange(allFixed)}>
            <Wrench />
            Fix all
          </Button>
        </div>
      )}
    </section>
  );
}
