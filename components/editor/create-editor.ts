import { acceptCompletion } from '@codemirror/autocomplete';
import { history, historyKeymap, standardKeymap } from '@codemirror/commands';
import { EditorState } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap } from '@codemirror/view';
import type { Language, Span } from '@/lib/languages/types';
import { completion } from './completion';
import { activeSpanMark, highlighting, setActiveSpan } from './highlighting';
import { hoverDocs } from './hover-docs';
import { liveChecks } from './live-checks';
import { theme } from './theme';

interface Options {
  parent: HTMLElement;
  text: string;
  label: string;
  language: Language;
  onChange: (text: string) => void;
}

export type Editor = ReturnType<typeof createEditor>;

export function createEditor({ parent, text, label, language, onChange }: Options) {
  const view = new EditorView({
    parent,
    doc: text,
    selection: { anchor: text.length },
    extensions: [
      // By default CRLF becomes LF, which would shift every offset after it.
      EditorState.lineSeparator.of('\n'),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) onChange(state.doc.toString());
      }),
      history(),
      highlightSpecialChars(),
      keymap.of([{ key: 'Tab', run: acceptCompletion }, ...standardKeymap, ...historyKeymap]),
      theme,
      activeSpanMark,
      highlighting(language),
      completion(language),
      hoverDocs(language),
      liveChecks(language),
    ],
  });

  return {
    setText(next: string) {
      const { doc } = view.state;
      if (next === doc.toString()) return;
      view.dispatch({
        changes: { from: 0, to: doc.length, insert: next },
        selection: { anchor: next.length },
      });
    },
    markSpan: (span: Span | null) => view.dispatch({ effects: setActiveSpan.of(span) }),
    focus: () => view.focus(),
    destroy: () => view.destroy(),
  };
}
