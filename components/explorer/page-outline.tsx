import Link from 'next/link';
import type { LibraryPage } from '@/ingest/library/types';
import { explorerAddress, type ExplorerState } from './address';
import { sectionStarts } from './sections';

export function PageOutline({ page, state }: { page: LibraryPage; state: ExplorerState }) {
  return (
    <nav aria-label="On this page" className="p-2">
      <h2 className="mb-1 px-2.5 pt-1 eyebrow">On this page</h2>
      <ul>
        {sectionStarts(page.chunks).map(({ id, headings }) => (
          <li key={id} className={headings.length > 1 ? 'pl-3' : ''}>
            <Link
              href={explorerAddress({ ...state, chunk: id })}
              replace
              prefetch={false}
              scroll={false}
              aria-current={id === state.chunk || undefined}
              className="block truncate rounded-lg px-2.5 py-1.5 text-[0.8125rem] text-muted -outline-offset-2 hover:text-ink aria-[current]:bg-accent-wash aria-[current]:text-accent"
            >
              {headings.at(-1)}
            </Link>
          </li>
        ))}
      </ul>
    </nav>
  );
}
