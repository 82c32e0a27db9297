import { stemmer } from 'stemmer';

/** A word, or words joined as in `evt.outcome`, `kube_namespace` and `us-east-1`. */
const TOKEN = /[\p{L}\p{N}]+(?:[._-][\p{L}\p{N}]+)*/gu;
const WORD_BREAK =
  /[._-]|(?<=\p{Ll})(?=\p{Lu}\p{Ll})|(?<=\p{Ll}{2})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/u;

const STOP_WORDS = new Set(
  `a an the this that these those i me my we our you your it its they their is are was were be been
   do does did can could should would will has have had of in on at to for from by with as into and
   or how what which who when where there show give please`.split(/\s+/),
);

/** Words in a sentence, but the subject itself when written in capitals. */
const OPERATORS = new Set(['AND', 'OR', 'TO']);

/** Stemming is most of the cost of opening an index, and most words recur. */
const knownTokens = new Map<string, string[]>();
const MAX_KNOWN_TOKENS = 50_000;

/** The terms of a text. An identifier counts whole, and then word by word. */
export function termsOf(text: string): string[] {
  if (knownTokens.size > MAX_KNOWN_TOKENS) knownTokens.clear();
  const terms: string[] = [];
  for (const token of tokensOf(text)) {
    let known = knownTokens.get(token);
    if (!known) knownTokens.set(token, (known = termsOfToken(token)));
    for (const term of known) terms.push(term);
  }
  return terms;
}

function termsOfToken(token: string): string[] {
  if (OPERATORS.has(token)) return [token];
  const words = token.split(WORD_BREAK).map((word) => word.toLowerCase());
  const stems = words.filter((word) => !STOP_WORDS.has(word)).map((word) => stemmer(word));
  if (words.length === 1) return stems;
  // `as_rate` must find `requests.as_rate`.
  const segments = token.includes('.') ? token.split('.').filter(isIdentifier) : [];
  return [...[token, ...segments].map(wholeTerm), ...stems];
}

/** The whole terms of the identifiers in a text. */
export function identifiersOf(text: string): string[] {
  return tokensOf(text).filter(isIdentifier).map(wholeTerm);
}

/** Words with a hyphen alone are taken as prose. */
export function isIdentifier(token: string): boolean {
  return WORD_BREAK.test(token.replaceAll('-', ' '));
}

export function tokensOf(text: string): string[] {
  return text.normalize('NFKC').match(TOKEN) ?? [];
}

/** `ConsoleLogin` is stemmed as `consolelogin` would be, so that either spelling finds the other. */
function wholeTerm(token: string): string {
  return /[._-]/.test(token) ? token.toLowerCase() : stemmer(token);
}

/** Each word with the next, so that "live tail" beats a text with the two words far apart. */
export function pairsOf(terms: readonly string[]): string[] {
  const words = terms.filter((term) => !/[._-]/.test(term));
  return words.slice(1).map((word, at) => `${words[at] ?? ''} ${word}`);
}
