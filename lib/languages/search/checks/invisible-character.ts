import { replacing } from '../../fixes';
import { SEARCH_DOCS } from '../docs';
import type { Check } from './support/check';
import { spanOf } from './support/patterns';

const ODD_SPACE = /[\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;
/** Joiners are part of emoji and of some scripts, so they count only beside ASCII. */
const NO_WIDTH =
  /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]|(?<=^|[ -~])(?:\u200c|\u200d)/;
const INVISIBLE = new RegExp(`(?:${ODD_SPACE.source}|${NO_WIDTH.source})+`, 'g');

export const invisibleCharacter: Check = {
  id: 'invisible-character',
  severity: 'warning',
  summary: 'A non-breaking space or a character of no width came along with a paste.',
  docs: SEARCH_DOCS.escaping,
  bad: 'service:shop\u00a0env:prod',
  good: 'service:shop env:prod',
  *find({ text }) {
    for (const found of text.matchAll(INVISIBLE)) {
      const span = spanOf(found);
      const code = `U+${found[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
      const [message, fix] = ODD_SPACE.test(found[0])
        ? [
            `This looks like a space but is ${code}, which Datadog may take for part of a word.`,
            replacing('Use a plain space', span, ' '),
          ]
        : [
            `There is an invisible character (${code}) here, and it is searched for too.`,
            replacing('Remove it', span, ''),
          ];
      yield { ...span, message, fix };
    }
  },
};
