export function Kbd({ children }: { children: string }) {
  return (
    <kbd className="inline-block min-w-5 rounded border bg-surface px-1 text-center font-sans text-[0.6875rem]/4.5 text-muted">
      {children}
    </kbd>
  );
}
