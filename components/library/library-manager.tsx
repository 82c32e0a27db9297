'use client';

import { WifiOff } from 'lucide-react';
import type { LibraryView } from '@/app/actions/library-view';
import { Callout } from '@/components/ui/callout';
import type { Topic } from '@/ingest/types';
import { AddAddress } from './add-address';
import { AddDatadog } from './add-datadog';
import { IndexFacts } from './index-facts';
import { RetrievalNote } from './retrieval-note';
import { SourceRow } from './source-row';
import { useLiveLibrary } from './use-live-library';

interface Props {
  initial: LibraryView;
  defaultTopics: readonly Topic[];
}

export function LibraryManager({ initial, defaultTopics }: Props) {
  const { view, setView, problem } = useLiveLibrary(initial);
  const { sources, retrieval } = view;
  const datadog = sources.find(({ kind }) => kind === 'datadog');
  return (
    <div className="space-y-6">
      <div className="grid grid-cols-1 gap-4 md:grid-cols-2">
        <AddDatadog defaults={defaultTopics} added={datadog?.topics ?? []} onChanged={setView} />
        <AddAddress onChanged={setView} />
      </div>
      {problem && (
        <Callout role="alert" tone="warn" icon={WifiOff}>
          This list may be out of date. {problem}
        </Callout>
      )}
      {retrieval.state === 'degraded' && <RetrievalNote status={retrieval} />}
      <section aria-label="In the library">
        <h2 className="mb-2 eyebrow">In the library</h2>
        <ul className="divide-y card">
          {sources.map((source) => (
            <SourceRow key={source.id} source={source} onChanged={setView} />
          ))}
        </ul>
      </section>
      <IndexFacts status={retrieval} />
    </div>
  );
}
