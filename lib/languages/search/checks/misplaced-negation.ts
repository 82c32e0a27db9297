import { replacing } from '../../fixes';
import { SEARCH_DOCS } from '../docs';
import type { Check } from './support/check';
import { NAME, matchesOf } from './support/patterns';

const AFTER_COLON = new RegExp(
  String.raw`${NAME}:(?<mark>!|-(?=[a-z"(])|not(?:\s+|(?=\()))(?=[\w"(*/])`,
  'dgi',
);
const DETACHED = /(?<![^\s(])[-!]\s+(?=@?[\w.]+:)/g;

export const misplacedNegation: Check = {
  id: 'misplaced-negation',
  severity: 'warning',
  summary: 'The negation stands after the colon, or apart from its clause.',
  docs: SEARCH_DOCS.overview,
  bad: 'status:-info',
  good: '-status:info',
  *find(query) {
    for (const found of matchesOf(query, AFTER_COLON)) {
      const { name = '', mark = '' } = found.groups;
      // A custom attribute may hold a flag such as `-rf`, or the words "not found".
      const isText = mark !== '!' && !mark.startsWith('NOT') && !query.scope.attribute(name);
      const isPhrase =
        /^not/i.test(mark) &&
        !mark.startsWith('NOT') &&
        (name === 'message' || query.scope.attribute(name)?.longText);
      if (isPhrase) continue;
      const message = `After the colon, \`${mark.trim()}\` is part of the value. To exclude, write \`-${name}:\` and the value.`;
      yield isText
        ? { ...found, message, severity: 'hint' }
        : {
            ...found,
            message,
            fix: replacing('Move the negation to the front', found, `-${name}:`),
          };
    }
    for (const found of matchesOf(query, DETACHED)) {
      const mark = found.text.charAt(0);
      const message = `\`${mark}\` excludes only what it touches, and here a space follows it.`;
      yield { ...found, message, fix: replacing('Remove the space', found, mark) };
    }
  },
};
