import { useState } from 'react';
import type { Result } from '@/app/actions/guarded';
import type { LibraryView } from '@/app/actions/library-view';
import { reach } from '@/components/workspace/reach';

export type OnChanged = (view: LibraryView) => void;

/** One control's changes to the library: whether one is under way, and why the last one failed. */
export function useRequest(onChanged: OnChanged) {
  const [pending, setPending] = useState(false);
  const [error, setError] = useState<string | null>(null);

  async function send(action: Promise<Result<LibraryView>>): Promise<boolean> {
    setPending(true);
    setError(null);
    const result = await reach(action);
    setPending(false);
    if (result.ok) onChanged(result.value);
    else setError(result.message);
    return result.ok;
  }

  return { pending, error, send };
}
