import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import type { Language, Span } from '@/lib/languages/types';
import { tokenClass } from './token-class';

const isEmpty = ({ start, end }: Span) => end <= start;

export function highlighting(language: Language) {
  return EditorView.decorations.compute(['doc'], ({ doc }) => {
    const text = doc.toString();
    const tokens = language.highlight(text).filter((token) => !isEmpty(token));
    return Decoration.set(
      tokens.map((token) =>
        Decoration.mark({ class: tokenClass(text, token) }).range(token.start, token.end),
      ),
    );
  });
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
