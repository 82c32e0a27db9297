import { LoaderCircle } from 'lucide-react';

export function ModelProgress({ partial }: { partial: string | null }) {
  return (
    <div className="flex gap-2.5 rounded-t-[inherit] border-b bg-accent-wash px-4 py-2.5 sm:px-5">
      <LoaderCircle className="mt-0.5 size-4 shrink-0 text-accent motion-safe:animate-spin" />
      <div className="min-w-0">
        <p>The model is working. Meanwhile, here is the rule-based draft.</p>
        <p className="text-xs/5 wrap-anywhere text-muted">
          {partial ? (
            <>
              Not checked yet: <code>{partial}</code>
            </>
          ) : (
            'Waiting for its reply…'
          )}
        </p>
      </div>
    </div>
  );
}
