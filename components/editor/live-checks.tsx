import { linter, type Action } from '@codemirror/lint';
import { InlineText } from '@/components/ui/inline-text';
import type { Fix, Language } from '@/lib/languages/types';
import { renderTooltip } from './render-tooltip';

function fixAction(fix: Fix, checkedText: string): Action {
  return {
    name: fix.title,
    apply(view) {
      // The offsets hold only for the text that was checked.
      if (view.state.doc.toString() !== checkedText) return;
      view.dispatch({
        changes: fix.edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text })),
      });
    },
  };
}

export function liveChecks(language: Language) {
  return linter(
    ({ state }) => {
      const text = state.doc.toString();
      return language.check(text).map(({ start, end, severity, message, fix }) => ({
        from: start,
        to: end,
        severity,
        message,
        renderMessage: () => renderTooltip(<InlineText>{message}</InlineText>),
        actions: fix ? [fixAction(fix, text)] : [],
      }));
    },
    { delay: 150 },
  );
}
