import { FileX } from 'lucide-react';
import { Callout } from '@/components/ui/callout';
import type { LibraryPage, ListedSource } from '@/ingest/library/types';
import type { Catalog } from '@/lib/catalog/catalog';
import { matcherFor } from '@/lib/explorer/matches';
import type { Explanation } from '@/lib/retrieval/types';
import type { ExplorerState } from './address';
import { Comparison } from './comparison';
import { NothingFound } from './nothing-found';
import { PageOutline } from './page-outline';
import { PageReader } from './page-reader';
import { ResultCards } from './result-cards';
import { ResultRows } from './result-rows';
import { StartingPoints } from './starting-points';

interface Props {
  state: ExplorerState;
  found: Explanation;
  page: LibraryPage | null;
  sources: ListedSource[];
  sourceNames: ReadonlyMap<string, string>;
  catalog: Catalog;
}

export function Findings({ state, found, page, sources, sourceNames, catalog }: Props) {
  const hits = found.hybrid;
  const context = { state, matcher: matcherFor(state.q), sourceNames };

  if (page) {
    return (
      <div className="grid grid-cols-1 gap-4 lg:h-[max(24rem,100dvh-15.75rem)] lg:grid-cols-[22rem_minmax(0,1fr)]">
        <div className="relative overflow-y-auto card max-lg:hidden">
          {state.view === 'search' && hits.length > 0 ? (
            <section aria-label="Results">
              <ResultRows hits={hits} {...context} />
            </section>
          ) : (
            <PageOutline page={page} state={state} />
          )}
        </div>
        <PageReader page={page} state={state} matcher={context.matcher} catalog={catalog} />
      </div>
    );
  }

  function list() {
    if (!state.q.trim()) return <StartingPoints state={state} sources={sources} />;
    if (hits.length === 0) {
      const isFiltered = state.topics.length > 0 || state.source !== '';
      return (
        <NothingFound
          title={isFiltered ? 'Nothing matches within these filters' : 'Nothing matches'}
          unfiltered={isFiltered ? { ...state, topics: [], source: '' } : null}
        >
          Try other words, or add the documentation that would cover it.
        </NothingFound>
      );
    }
    if (state.view === 'compare') return <Comparison found={found} {...context} />;
    return <ResultCards hits={hits} catalog={catalog} {...context} />;
  }

  return (
    <div className="space-y-4">
      {state.page && (
        <Callout role="alert" tone="warn" icon={FileX}>
          That page is not in the library. It may have been removed with its source.
        </Callout>
      )}
      {list()}
    </div>
  );
}
