'use client';

import { LoaderCircle, Search } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { Kbd } from '@/components/ui/kbd';
import { Segmented } from '@/components/ui/segmented';
import { useShortcut } from '@/components/ui/use-shortcut';
import { MAX_SEARCH_LENGTH, type ExplorerState } from './address';
import { Filters, type FilterOptions } from './filters';
import { useDraftState } from './use-draft-state';
import { useResultKeys } from './use-result-keys';

const VIEWS = [
  { value: 'search', label: 'Search', hint: 'Search by meaning and by keyword at once' },
  { value: 'compare', label: 'Compare', hint: 'See the three search modes side by side' },
  { value: 'attributes', label: 'Attributes', hint: 'Browse the attributes that Basset knows' },
] as const;

interface Props {
  /** The state that `children` were rendered from. */
  shown: ExplorerState;
  options: FilterOptions;
  children: ReactNode;
}

export function Explorer({ shown, options, children }: Props) {
  const input = useRef<HTMLInputElement>(null);
  const { state, isStale, change } = useDraftState(shown);
  const onKeyDown = useResultKeys(input, { isStale, openChunk: shown.chunk });
  const Icon = isStale ? LoaderCircle : Search;

  useShortcut('/', () => {
    input.current?.focus();
    input.current?.select();
  });
  useShortcut('Escape', () => {
    if (state.page) change({});
    else if (document.activeElement === input.current) input.current?.blur();
    else input.current?.focus();
  });

  return (
    <div onKeyDown={onKeyDown} className="space-y-4">
      <h1 className="sr-only">Documentation</h1>
      <search className="space-y-3">
        <div className="flex flex-wrap items-center gap-2 card border-line-strong p-2 shadow-xs -outline-offset-1 outline-accent has-[[name=q]:focus]:outline-2">
          <Icon className={`ml-2 size-4 text-muted ${isStale ? 'motion-safe:animate-spin' : ''}`} />
          <input
            ref={input}
            name="q"
            role="searchbox"
            aria-label="Search"
            aria-keyshortcuts="/"
            autoFocus={!shown.page}
            autoComplete="off"
            autoCapitalize="none"
            autoCorrect="off"
            spellCheck={false}
            enterKeyHint="search"
            maxLength={MAX_SEARCH_LENGTH}
            value={state.q}
            placeholder={
              state.view === 'attributes' ? 'Find an attribute' : 'Search the documentation'
            }
            onChange={(event) => change({ q: event.target.value })}
            className="peer min-w-0 grow basis-4/5 py-1 text-base outline-none sm:basis-0"
          />
          <span aria-hidden className="peer-focus:invisible max-sm:hidden pointer-coarse:hidden">
            <Kbd>/</Kbd>
          </span>
          <Segmented
            label="View"
            options={VIEWS}
            value={state.view}
            onChange={(view) => change({ view })}
          />
        </div>
        <Filters state={state} options={options} onChange={change} />
      </search>
      <div
        aria-busy={isStale}
        className={`space-y-4 ${isStale ? 'opacity-60 transition-opacity delay-300' : ''}`}
      >
        {children}
      </div>
    </div>
  );
}
