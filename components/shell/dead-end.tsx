import Link from 'next/link';
import type { ReactNode } from 'react';
import { buttonClass } from '@/components/ui/button';
import { Logo } from './logo';

interface Props {
  title: string;
  children: ReactNode;
  action?: ReactNode;
}

/** A page with nothing to show: why, and the ways on from it. */
export function DeadEnd({ title, children, action }: Props) {
  return (
    <div className="mx-auto flex max-w-md flex-col items-center gap-3 py-20 text-center">
      <Logo className="size-16" />
      <h1 className="text-xl font-semibold tracking-tight">{title}</h1>
      <p className="text-muted">{children}</p>
      <div className="mt-2 flex gap-2">
        {action ?? (
          <Link href="/" prefetch={false} className={buttonClass('primary')}>
            Ask a question
          </Link>
        )}
        <Link href="/history" prefetch={false} className={buttonClass()}>
          See the history
        </Link>
      </div>
    </div>
  );
}
