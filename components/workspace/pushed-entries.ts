'use client';

import { useEffect } from 'react';

/** Changes the address without a navigation, so the screen keeps its state and its focus. */
export function pushAddress(path: string): void {
  history.pushState({ pushedByLoad: performance.timeOrigin }, '', path);
}

function reloadIfStale(event: PopStateEvent): void {
  const state = event.state as { pushedByLoad?: number } | null;
  if (!state?.pushedByLoad || state.pushedByLoad === performance.timeOrigin) return;
  event.stopImmediatePropagation();
  location.reload();
}

/**
 * Next files a pushed address under the route that was on screen. After a reload it no longer holds
 * that route, and going Back to the entry leaves its router stuck, so such entries load afresh.
 */
export function ReloadStaleEntries() {
  useEffect(() => {
    window.addEventListener('popstate', reloadIfStale, { capture: true });
    return () => window.removeEventListener('popstate', reloadIfStale, { capture: true });
  }, []);
  return null;
}
