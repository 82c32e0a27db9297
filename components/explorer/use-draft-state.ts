import { useRouter } from 'next/navigation';
import { startTransition, useEffect, useEffectEvent, useState } from 'react';
import { explorerAddress, type ExplorerState } from './address';

const TYPING_PAUSE_MS = 150;

interface Draft {
  state: ExplorerState;
  delayMs: number;
}

/**
 * The controls show a change at once, and the server renders it from the address. The router drops
 * a navigation that a later one overtakes, so a slow reply never replaces a newer one.
 */
export function useDraftState(shown: ExplorerState) {
  const router = useRouter();
  const [draft, setDraft] = useState<Draft | null>(null);
  const state = draft?.state ?? shown;

  const send = useEffectEvent((sent: Draft) => {
    // Rewording a search stays one step of history.
    const rewords = sent.delayMs > 0 && shown.q !== '' && sent.state.q !== '' && !shown.page;
    startTransition(() => {
      router[rewords ? 'replace' : 'push'](explorerAddress(sent.state), { scroll: false });
      setDraft((latest) => (latest === sent ? null : latest));
    });
  });

  useEffect(() => {
    if (!draft) return;
    const timer = setTimeout(() => send(draft), draft.delayMs);
    const abandon = () => setDraft(null);
    window.addEventListener('popstate', abandon);
    return () => {
      clearTimeout(timer);
      window.removeEventListener('popstate', abandon);
    };
  }, [draft]);

  function change(changes: Partial<ExplorerState>) {
    setDraft({
      state: { ...state, page: '', chunk: '', skip: 0, ...changes },
      delayMs: 'q' in changes ? TYPING_PAUSE_MS : 0,
    });
  }

  return { state, isStale: draft !== null, change };
}
