'use client';

import { useEffect, useRef, type ReactNode } from 'react';

/** The chunk that a page was opened at. It takes the focus, so that the keys scroll the page. */
export function ScrolledTo({ children }: { children: ReactNode }) {
  const chunk = useRef<HTMLDivElement>(null);
  useEffect(() => {
    chunk.current?.focus({ preventScroll: true });
    chunk.current?.scrollIntoView({ block: 'start' });
  }, []);

  return (
    <div
      ref={chunk}
      tabIndex={-1}
      aria-current="location"
      className="-mx-4 scroll-mt-24 border-l-2 border-accent bg-accent-wash/35 pr-4 pl-3.5 outline-none sm:-mx-6 sm:pr-6 sm:pl-5.5 lg:scroll-mt-8"
    >
      {children}
    </div>
  );
}
