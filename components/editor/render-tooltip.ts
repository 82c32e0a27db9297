import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

/** Static markup for CodeMirror, which wants a finished element that it can measure at once. */
export function renderTooltip(content: ReactNode): HTMLElement {
  const container = document.createElement('div');
  const root = createRoot(container);
  flushSync(() => root.render(content));
  const tooltip = document.importNode(container, true);
  root.unmount();
  return tooltip;
}
