import type { ReactNode } from 'react';

export function QueryFrame({ children }: { children: ReactNode }) {
  return (
    <div className="rounded-lg border border-line-strong bg-page -outline-offset-1 outline-accent has-[.cm-focused]:outline-2">
      {children}
    </div>
  );
}
