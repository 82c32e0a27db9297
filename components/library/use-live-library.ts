import { useEffect, useState } from 'react';
import { watchLibrary } from '@/app/actions/library';
import type { LibraryView } from '@/app/actions/library-view';
import { reach, UNREACHABLE } from '@/components/workspace/reach';

const RETRY_MS = 3000;
const HIDDEN_CHECK_MS = 500;

const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

/** The library as it is now, whoever changes it. A hidden tab stops asking. */
export function useLiveLibrary(initial: LibraryView) {
  const [view, setView] = useState(initial);
  const [problem, setProblem] = useState<string | null>(null);

  useEffect(() => {
    const leaving = new AbortController();

    /** Resolves when the server ends the stream, to the reason if that was a failure. */
    async function watch(): Promise<string | null> {
      const started = await reach(watchLibrary());
      if (!started.ok) return started.message;
      for await (const latest of started.value) {
        setView(latest);
        setProblem(null);
      }
      return null;
    }

    async function keepWatching() {
      while (!leaving.signal.aborted) {
        const failure = document.hidden ? null : await watch().catch(() => UNREACHABLE);
        setProblem(failure);
        if (failure || document.hidden) await sleep(failure ? RETRY_MS : HIDDEN_CHECK_MS);
      }
    }

    void keepWatching();
    return () => leaving.abort();
  }, []);

  return { view, setView, problem };
}
