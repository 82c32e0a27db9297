import { replacing } from '../../fixes';
import * as build from '../build';
import { SEARCH_DOCS } from '../docs';
import { print } from '../print';
import type { Check } from './support/check';
import { spanOf } from './support/patterns';

/** Escapes and proper quotes are matched only to be stepped over. */
const QUOTATION = /\\[^]|"(?:\\[^]|[^"\\])*"|(["“”„‟«＂])(?:([^"“”„‟«»＂]*)(["“”»＂]))?/g;

export const smartQuotes: Check = {
  id: 'smart-quotes',
  severity: 'warning',
  summary: 'Curly quotes from a document or a chat do not group words.',
  docs: SEARCH_DOCS.escaping,
  bad: '“disk full”',
  good: '"disk full"',
  *find({ text }) {
    for (const found of text.matchAll(QUOTATION)) {
      const [, opening, inside, closing] = found;
      if (!opening || (opening === '"' && (closing ?? '"') === '"')) continue;
      const span = spanOf(found);
      const message =
        'Datadog takes curly quotes for ordinary characters. Only straight ones group words.';
      const fix =
        inside === undefined
          ? undefined
          : replacing('Use straight quotes', span, print(build.phrase(inside)));
      yield { ...span, message, fix };
    }
  },
};
