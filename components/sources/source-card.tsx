import { ChevronRight } from 'lucide-react';
import Link from 'next/link';
import { lazy, Suspense } from 'react';
import { explorerAddress } from '@/components/explorer/address';
import { Badge } from '@/components/ui/badge';
import type { Source } from '@/lib/retrieval/types';
import { OriginLink } from './origin-link';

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

export function SourceCard({ source, cited, open }: Props) {
  const { id, title, heading, text, url } = source;
  // Older saved answers do not name the page.
  const pageId = 'pageId' in source ? String(source.pageId) : null;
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
        <p className="flex flex-wrap gap-x-4 gap-y-1 text-xs">
          {pageId && (
            <Link
              href={explorerAddress({ page: pageId, chunk: id })}
              prefetch={false}
              className="link"
            >
              Show in its page
            </Link>
          )}
          <OriginLink url={url} />
        </p>
      </div>
    </details>
  );
}
