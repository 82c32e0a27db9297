import { useEffect, useRef, type KeyboardEvent, type RefObject } from 'react';

const results = () => [...document.querySelectorAll<HTMLElement>('[data-result]')];

const resultFor = (id: string) => results().find(({ dataset }) => dataset.result === id);

/** Arrows move the focus between the search field and the results; Enter opens the first. */
export function useResultKeys(
  input: RefObject<HTMLInputElement | null>,
  { isStale, openChunk }: { isStale: boolean; openChunk: string },
) {
  // A key that is pressed before the results arrive is meant for them, not for the old ones.
  const waiting = useRef<'focus' | 'click' | null>(null);
  useEffect(() => {
    if (isStale || !waiting.current) return;
    results()[0]?.[waiting.current]();
    waiting.current = null;
  }, [isStale]);

  // Closing a page takes the focus with it, so it returns to the result that opened the page.
  const lastChunk = useRef(openChunk);
  useEffect(() => {
    if (openChunk) resultFor(openChunk)?.scrollIntoView({ block: 'nearest' });
    else if (document.activeElement === document.body) resultFor(lastChunk.current)?.focus();
    lastChunk.current = openChunk;
  }, [openChunk]);

  return function onKeyDown(event: KeyboardEvent) {
    const { key, target } = event;
    if (event.nativeEvent.isComposing || event.altKey || event.metaKey) return;
    if (target === input.current) {
      waiting.current = null;
      if (key !== 'ArrowDown' && key !== 'Enter') return;
      event.preventDefault();
      const action = key === 'Enter' ? 'click' : 'focus';
      if (isStale) waiting.current = action;
      else results()[0]?.[action]();
      return;
    }
    const all = results();
    const index = all.findIndex((result) => result === target);
    if (index < 0 || (key !== 'ArrowDown' && key !== 'ArrowUp')) return;
    event.preventDefault();
    (key === 'ArrowDown' ? all[index + 1] : (all[index - 1] ?? input.current))?.focus();
  };
}
