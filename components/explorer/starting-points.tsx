import { ArrowRight, BookOpen } from 'lucide-react';
import Link from 'next/link';
import { buttonClass } from '@/components/ui/button';
import { plural } from '@/components/ui/plural';
import type { ListedSource } from '@/ingest/library/types';
import { explorerAddress, type ExplorerState } from './address';

const GROUPS = [
  {
    title: 'Ask in your own words',
    font: '',
    searches: [
      'how do I exclude private networks',
      'why does my wildcard find nothing',
      'search for a value that has spaces',
    ],
  },
  {
    title: 'Look up an exact name',
    font: 'font-mono text-xs/5',
    searches: ['@http.status_code', 'CIDR', 'ConsoleLogin'],
  },
];

export function StartingPoints({
  state,
  sources,
}: {
  state: ExplorerState;
  sources: ListedSource[];
}) {
  const chunks = sources.reduce((sum, source) => sum + source.chunks, 0);
  const isBuiltinOnly = sources.every(({ kind }) => kind === 'builtin');
  return (
    <div className="mx-auto max-w-4xl space-y-6 pt-2 sm:pt-8">
      <div>
        <h2 className="text-2xl font-semibold tracking-tight">What do you want to look up?</h2>
        <p className="mt-1.5 text-muted">
          The pages that ground Basset’s answers, searched by meaning and by keyword at once.
        </p>
      </div>
      <div className="grid grid-cols-1 gap-6 sm:grid-cols-2 sm:gap-4">
        {GROUPS.map(({ title, font, searches }) => (
          <section key={title} aria-label={title}>
            <h3 className="mb-2 eyebrow">{title}</h3>
            <ul className="divide-y overflow-hidden card">
              {searches.map((q) => (
                <li key={q}>
                  <Link
                    href={explorerAddress({ ...state, q })}
                    prefetch={false}
                    data-result={q}
                    className={`group suggestion ${font}`}
                  >
                    {q}
                    <ArrowRight className="size-3.5 shrink-0 text-line-strong group-hover:text-ink" />
                  </Link>
                </li>
              ))}
            </ul>
          </section>
        ))}
      </div>
      <div className="flex flex-wrap items-center gap-3 card px-4 py-3">
        <BookOpen className="size-4 text-muted" />
        <p className="flex-1 basis-52">
          {isBuiltinOnly
            ? 'Only the built-in handbook is here so far. Add Datadog’s documentation or your team’s wiki.'
            : `${plural(chunks, 'chunk')} from ${plural(sources.length, 'source')} can be searched.`}
        </p>
        <Link
          href="/sources"
          prefetch={false}
          className={buttonClass(isBuiltinOnly ? 'primary' : 'plain')}
        >
          {isBuiltinOnly ? 'Add a source' : 'Manage sources'}
        </Link>
      </div>
    </div>
  );
}
