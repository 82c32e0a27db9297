import Link from 'next/link';
import type { Matcher } from '@/lib/explorer/matches';
import type { Hit } from '@/lib/retrieval/types';
import { explorerAddress, type ExplorerState } from './address';
import { Marked } from './marked';

export interface ResultContext {
  state: ExplorerState;
  matcher: Matcher;
  sourceNames: ReadonlyMap<string, string>;
}

/** Its link stretches over the nearest positioned ancestor, which shows the focus. */
export function ResultTitle({ hit, state, matcher, sourceNames }: ResultContext & { hit: Hit }) {
  const { id, pageId, title, heading, sourceId } = hit;
  const place = [heading && heading !== title && title, sourceNames.get(sourceId)];
  return (
    <div className="min-w-0 flex-1 basis-56">
      <Link
        href={explorerAddress({ ...state, page: pageId, chunk: id })}
        prefetch={false}
        scroll={false}
        data-result={id}
        aria-current={id === state.chunk || undefined}
        className="block scroll-mt-8 scroll-mb-32 font-medium wrap-anywhere outline-none after:absolute after:inset-0"
      >
        <Marked matcher={matcher}>{heading || title}</Marked>
      </Link>
      <p className="truncate text-xs/5 text-muted">
        <Marked matcher={matcher}>{place.filter(Boolean).join(' · ')}</Marked>
      </p>
    </div>
  );
}
