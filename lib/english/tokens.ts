import { unitNamed } from '@/lib/catalog/units';
import { isAddress, isSubnet } from '@/lib/languages/search/addresses';
import type { Span } from '@/lib/languages/types';
import { numberIn } from './number-words';
import { phraseKey } from './stem';

export interface Token extends Span {
  /** `syntax` is query syntax typed inline; `mark` is punctuation or a symbol. */
  kind: 'word' | 'quoted' | 'syntax' | 'mark';
  /** As typed, less any quotes. */
  text: string;
  /** How it is looked up. Empty for quoted text, which is never a phrase of ours. */
  key: string;
  /** It ended in 's. */
  possessive?: boolean;
  /** The known word that it was taken to be a misspelling of. */
  correction?: string;
}

const QUOTED = /"[^"]*"|“[^”]*”|`[^`]*`|(?<!\w)(?:'[^']*'|‘[^’]*’)(?!\w)/;
const SYNTAX_VALUE =
  /\((?:"[^"]*"|[^()"]|\([^()]*\))*\)|\[[^\]]*\]|"(?:\\.|[^"\\])*"|[<>]?=?(?:\\.|[^\s,;()"])+/;
const SYNTAX = new RegExp(
  String.raw`-?CIDR\([^()]*\)|-?(?:[@#]?[A-Za-z_][\w.@-]*|\*):(?!\/\/)(?:${SYNTAX_VALUE.source})`,
);
const LOCATION = /(?:[a-z]+:\/\/|\/(?=\S))[^\s,;"()]*/;
const IPV6 = /[\da-fA-F:]*::[\da-fA-F:]*(?:\/\d+)?(?!\w)/;
const ARROW = /->|→/;
const SYMBOL = /[<>!=]=|<>|[<>=≥≤&|,;:+()]/;
const WORD = /(?:[^\s<>=≥≤&|,;:+()"“”`!?]|(?<=\d),(?=\d{3}(?!\d))|:(?=[\w:])|\+(?=[\w.]+@))+/;
const TOKEN = new RegExp(
  `(?<quoted>${QUOTED.source})|(?<syntax>${SYNTAX.source})|(?<word>${[ARROW, IPV6, LOCATION, WORD].map(({ source }) => source).join('|')})|${SYMBOL.source}`,
  'g',
);

/** Words that hold several, as the words that they hold. */
const COMPOUNDS: [RegExp, string][] = [
  [/^(?:can['’]?t|cannot)$/i, 'can not'],
  [/^(is|are|was|were|do|does|did|has|have|had|could|would|should)n['’]?t$/i, '$1 not'],
  [/^(non|sub)-(.+)$/i, '$1 $2'],
  [/^(.+)-(level|only|related|class|range|series)$/i, '$1 $2'],
  [/^(http)\/(\d.*)$/i, '$1 $2'],
  [/^([\d.]+[a-z]{0,3})[-–]([\d.]+(?:ms|s|secs?|[kmg]i?b))$/i, '$1 to $2'],
  [/^(\d{1,5}(?:\.\d+)?)[-–](\d{1,5}(?:\.\d+)?)$/, '$1 to $2'],

  [/^(\d+\.\d+\.\d+\.\d+):(\d+)$/, '$1 port $2'],
  [/^(.+-)(something|whatever|anything)$/i, '$1*'],
  [/^(->|→)$/, 'to'],
  [/^w\/$/i, 'with'],
  [/^w\/o$/i, 'without'],
  [/^and\/or$/i, 'or'],
];

const STATUS_CODE = /^[1-5](\d\d|xx)s?$/i;

function wordsIn(text: string, isKnownValue: (word: string) => boolean): string[] {
  const [, amount = '', unit = ''] = /^(.+)-([a-z]+)$/i.exec(text) ?? [];
  if (numberIn(amount) !== undefined && unitNamed(unit)) return [amount, unit];
  const compound = COMPOUNDS.find(([pattern]) => pattern.test(text));
  if (compound) return text.replace(...compound).split(' ');
  // "401/403" and "GET/POST" are alternatives; "401,403" would otherwise be one large number.
  const parts = text.split(/[/,]/);
  const areAlternatives =
    parts.length > 1 &&
    parts.every((part) => STATUS_CODE.test(part) || (/^\D/.test(part) && isKnownValue(part)));
  return areAlternatives ? parts.join(' or ').split(' ') : [text];
}

/** Splits a question into tokens. Names, paths and addresses stay whole. */
export function tokenize(question: string, isKnownValue: (word: string) => boolean): Token[] {
  return [...question.matchAll(TOKEN)].flatMap((match): Token[] => {
    const start = match.index;
    const { quoted, syntax, word } = match.groups ?? {};
    if (quoted !== undefined) {
      return [
        { kind: 'quoted', text: quoted.slice(1, -1), key: '', start, end: start + quoted.length },
      ];
    }
    if (syntax === undefined && word === undefined) {
      return [{ kind: 'mark', text: match[0], key: match[0], start, end: start + match[0].length }];
    }

    const typed = isAddress(match[0])
      ? match[0]
      : match[0].replace(/(?<![\d\\])[.…]+$|(?<!\d\.\d+)\.+$|[?!…]+$/, '');
    const span = { start, end: start + typed.length };
    const isValue = isAddress(typed) || isSubnet(typed) || typed.startsWith('arn:');
    if (syntax !== undefined && !isValue)
      return [{ kind: 'syntax', text: typed, key: '', ...span }];
    if (!/[\p{L}\p{N}/*>→]/u.test(typed)) return [];

    const bare = typed.replace(/['’](s|re|m|ve|d|ll)?$/i, '').replace(/(?<=\d\.\d+\.\d+)\.$/, '');
    const possessive = /['’]s$/i.test(typed);
    return wordsIn(bare, isKnownValue).map((text) => ({
      kind: 'word',
      text,
      key: phraseKey(text),
      possessive,
      ...span,
    }));
  });
}
