import { SearchX } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { buttonClass } from '@/components/ui/button';
import { explorerAddress, type ExplorerState } from './address';

interface Props {
  title: string;
  /** The same search with no filter, if it has any. */
  unfiltered: ExplorerState | null;
  children: ReactNode;
}

export function NothingFound({ title, unfiltered, children }: Props) {
  return (
    <div className="mx-auto flex max-w-md flex-col items-center gap-2 py-14 text-center">
      <SearchX className="size-6 text-muted" />
      <p role="status" className="text-base font-semibold tracking-tight">
        {title}
      </p>
      <p className="text-muted">{children}</p>
      <div className="mt-2 flex gap-2">
        {unfiltered && (
          <Link
            href={explorerAddress(unfiltered)}
            prefetch={false}
            className={buttonClass('primary')}
          >
            Clear the filters
          </Link>
        )}
        <Link href="/sources" prefetch={false} className={buttonClass()}>
          Add a source
        </Link>
      </div>
    </div>
  );
}
