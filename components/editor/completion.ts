import { autocompletion, type CompletionSource } from '@codemirror/autocomplete';
import type { Language } from '@/lib/languages/types';

export function completion(language: Language) {
  const source: CompletionSource = ({ state, pos, explicit }) => {
    const text = state.doc.toString();
    // After a space, a list of everything would take over the Enter key uninvited.
    if (!explicit && !text.slice(pos - 1, pos).trim()) return null;
    const found = language.complete(text, pos);
    return (
      found && {
        from: found.start,
        to: found.end,
        // The language has already matched and ranked them, by synonyms too.
        filter: false,
        options: found.options.map(({ label, text, detail, description }) => ({
          label,
          apply: text,
          detail,
          info: description,
        })),
      }
    );
  };
  return autocompletion({ override: [source], icons: false });
}
