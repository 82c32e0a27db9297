import type { Catalog } from '@/lib/catalog/catalog';
import { MAX_QUERY_LENGTH } from './parse';

const QUOTED = /"[^"]*"|["“][^"“”]*["”]|(?<![\p{L}\d])['‘`][^'‘’`]*['’`]/gu;
const NAME = String.raw`(?<![^\s(,{])[-–!+]?([@#]?[\p{L}_*][\p{L}\d_.@/-]*)`;
const VALUE = String.raw`(?:\([^()]*\)?|[[{][^[\]{}]*[\]}]?|(?:\\ |\S)*)`;
const SYMBOL = String.raw`\s*(?:\\?[:=!<>][=<>~]*|%3A)\s*`;
const KEYWORD = String.raw`\s+(?:(?:NOT\s+)?(?:LIKE|IN|BETWEEN)|(?:not\s+)?in(?=\s*\()|IS(?:\s+NOT)?)\s*`;
const CLAUSE = new RegExp(`${NAME}(${SYMBOL}|${KEYWORD})${VALUE}`, 'gu');
const OTHER_SYNTAX = /\bCIDR\([^()]*\)?|\|\s*[a-z]+\b.*|(?<!\S)\$[a-z_{]\S*|^\s*(?:\{|""\s*:).*/gis;
const SYNTAX_WORD = /^(?:AND|OR|NOT|&&|\|\||-["\p{L}].*|.*\*.*)$/u;
const JOINING_WORD = /^(?:and|or|not|to|ms|s|seconds?|[-!"&|,]+)$/i;

/** Words that people put in a request, and would hardly search a message for. */
const ENGLISH = new Set(
  `a about above after all any are at before below between but by containing count did do does
  during errors events except excluding explain faster find for from get give has have how in is
  last list logins logs me mentioning my of on only over past please requests search show since
  slow slower than that the this today under warnings was were what when where which who why with
  without yesterday also now just`.split(/\s+/),
);

/** Whether a text is search syntax through and through, rather than English with some in it. */
export function looksLikeSearch(text: string, catalog: Catalog): boolean {
  let signs = 0;
  const asSyntax = () => {
    signs++;
    return ' ';
  };
  const rest = text
    .slice(0, MAX_QUERY_LENGTH)
    .replace(QUOTED, '""')
    .replace(OTHER_SYNTAX, asSyntax)
    .replace(CLAUSE, (clause, name: string, operator: string) => {
      // "latency > 2s" and "error: disk full" are English, unless the name is a real one.
      const isName = /[@._]/.test(name) || catalog.attribute(name) !== undefined;
      const isTight = /^[:=!%]\S*$/.test(operator) && !clause.includes(`${name}://`);
      return isName || isTight ? asSyntax() : clause;
    });

  const tokens = rest.split(/[\s()]+/).filter(Boolean);
  const others = tokens.filter((token) => !SYNTAX_WORD.test(token));
  const words = others.filter((token) => !JOINING_WORD.test(token));
  signs += tokens.length - others.length;
  if (signs === 0) return tokens.length > 0 && tokens.every((token) => token === '""');
  const isEnglish = words.some((word) => ENGLISH.has(word.toLowerCase()) || word.endsWith('?'));
  return !isEnglish && words.length <= signs + 1;
}
