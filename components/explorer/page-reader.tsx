import { X } from 'lucide-react';
import Link from 'next/link';
import { OriginLink } from '@/components/sources/origin-link';
import { buttonClass } from '@/components/ui/button';
import { TOPIC_NAMES } from '@/components/ui/topic-names';
import type { LibraryPage } from '@/ingest/library/types';
import type { Catalog } from '@/lib/catalog/catalog';
import type { Matcher } from '@/lib/explorer/matches';
import { explorerAddress, type ExplorerState } from './address';
import { ChunkText } from './chunk-text';
import { Marked } from './marked';
import { sectionStarts } from './sections';
import { ScrolledTo } from './scrolled-to';

interface Props {
  page: LibraryPage;
  state: ExplorerState;
  matcher: Matcher;
  catalog: Catalog;
}

export function PageReader({ page, state, matcher, catalog }: Props) {
  const { title, topic, chunks } = page;
  const current = chunks.find(({ id }) => id === state.chunk);
  const starts = new Set(sectionStarts(chunks));
  return (
    <article aria-label={title} className="flex min-h-0 flex-col card">
      <header className="sticky top-0 z-10 flex items-start gap-3 rounded-t-xl border-b bg-surface py-3 pr-2 pl-4 sm:pl-6">
        <div className="min-w-0 flex-1">
          <h2 className="truncate text-base font-semibold tracking-tight">{title}</h2>
          <p className="truncate text-xs/5 text-muted">
            {TOPIC_NAMES[topic]} · <OriginLink url={current?.url ?? page.url} />
          </p>
        </div>
        <Link
          href={explorerAddress({ ...state, page: '', chunk: '' })}
          prefetch={false}
          scroll={false}
          aria-label="Close the page"
          aria-keyshortcuts="Escape"
          title="Close the page (Esc)"
          className={buttonClass('quiet')}
        >
          <X className="size-4!" />
        </Link>
      </header>
      <div
        key={page.id}
        tabIndex={0}
        className="relative rounded-b-xl px-4 py-2 -outline-offset-2 sm:px-6 lg:overflow-y-auto"
      >
        {state.chunk && !current && (
          <p role="note" className="py-2 text-warn">
            That section has changed since the link was made, so the page opens at its top.
          </p>
        )}
        {chunks.map((chunk) => {
          const { id, headings } = chunk;
          const body = (
            <div key={id} className="py-3">
              {starts.has(chunk) && (
                <h3 className="mb-2 text-[0.9375rem] font-semibold tracking-tight wrap-anywhere">
                  {headings.length > 1 && (
                    <span className="block eyebrow">{headings.slice(0, -1).join(' › ')}</span>
                  )}
                  <Marked matcher={matcher}>{headings.at(-1) ?? ''}</Marked>
                </h3>
              )}
              <ChunkText
                chunk={{ ...chunk, title, topic, heading: headings.join(' ') }}
                matcher={matcher}
                catalog={catalog}
              />
            </div>
          );
          return chunk === current ? <ScrolledTo key={id}>{body}</ScrolledTo> : body;
        })}
      </div>
    </article>
  );
}
