import { ArrowUpRight, ChevronRight } from 'lucide-react';
import { lazy, Suspense } from 'react';
import { Badge } from '@/components/ui/badge';
import { ExternalLink } from '@/components/ui/external-link';
import type { Source } from '@/lib/retrieval/types';

function PlainText({ text }: { text: string; baseUrl: string }) {
  return <p className="whitespace-pre-line">{text}</p>;
}

const Markdown = lazy<typeof PlainText>(() =>
  import('./markdown').catch(() => ({ default: PlainText })),
);

interface Props {
  source: Source;
  cited: boolean;
  open: boolean;
}

export function SourceCard({ source: { title, heading, text, url }, cited, open }: Props) {
  return (
    <details open={open} className="group card">
      <summary className="flex list-none items-start gap-2 rounded-xl px-3 py-2.5">
        <ChevronRight className="mt-0.5 size-4 shrink-0 text-muted group-open:rotate-90" />
        <span className="min-w-0 flex-1 wrap-anywhere">
          <span className="block text-[0.8125rem]/5 font-medium">{heading || title}</span>
          {heading && <span className="block text-xs text-muted">{title}</span>}
        </span>
        {cited && <Badge tone="info">Cited</Badge>}
      </summary>
      <div className="markdown border-t px-4 py-3">
        <Suspense fallback={<PlainText text={text} baseUrl={url} />}>
          <Markdown text={text} baseUrl={url} />
        </Suspense>
        <p className="text-xs">
          <ExternalLink href={url}>
            {URL.canParse(url) ? `Read on ${new URL(url).host}` : url}
            <ArrowUpRight className="ml-0.5 inline size-3" />
          </ExternalLink>
        </p>
      </div>
    </details>
  );
}
