import Link from 'next/link';
import { TOPIC_NAMES } from '@/components/ui/topic-names';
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
  const { id, pageId, title, heading, topic, sourceId } = hit;
  const topicName = Object.entries(TOPIC_NAMES).find(([id]) => id === topic && id !== 'other')?.[1];
  const place = [heading && heading !== title && title, topicName, sourceNames.get(sourceId)];
  return (
    <div>
      <Link
        href={explorerAddress({ ...state, page: pageId, chunk: id })}
        prefetch={false}
        scroll={false}
        data-result={id}
        aria-current={id === state.chunk || undefined}
        className="block scroll-mt-8 scroll-mb-32 font-medium wrap-anywhere outline-none after:absolute after:inset-0"
      >
        <Marked matcher={matcher}>{heading.replaceAll(' > ', ' › ') || title}</Marked>
      </Link>
      <p className="line-clamp-2 text-xs/5 wrap-anywhere text-muted">
        {place.filter(Boolean).join(' · ')}
      </p>
    </div>
  );
}
