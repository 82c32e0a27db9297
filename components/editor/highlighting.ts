import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import type { Language, Span } from '@/lib/languages/types';

const isEmpty = ({ start, end }: Span) => end <= start;

export function highlighting(language: Language) {
  return EditorView.decorations.compute(['doc'], (state) =>
    Decoration.set(
      language
        .highlight(state.doc.toString())
        .filter((token) => !isEmpty(token))
        .map(({ kind, start, end }) =>
          Decoration.mark({ class: `token-${kind}` }).range(start, end),
        ),
    ),
  );
}

export const setActiveSpan = StateEffect.define<Span | null>();

/** Marks the span of the clause or check that the user is pointing at outside the editor. */
export const activeSpanMark = StateField.define({
  create: () => Decoration.none,
  update(marks, { effects, docChanged, newDoc }) {
    const effect = effects.findLast((candidate) => candidate.is(setActiveSpan));
    if (!effect) return docChanged ? Decoration.none : marks;
    const span = effect.value;
    if (!span || isEmpty(span) || span.end > newDoc.length) return Decoration.none;
    return Decoration.set(Decoration.mark({ class: 'active-span' }).range(span.start, span.end));
  },
  provide: (field) => EditorView.outerDecorations.from(field),
});
