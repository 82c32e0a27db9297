const SKETCH_SIZE = 12;
const TOKEN = /[@#^]?[\p{L}\p{N}_]+(?:[.:/-]+[\p{L}\p{N}_]+)*/gu;
const NEGATIONS = new Set(['not', 'no', 'never', 'cannot', 'without', 'except', 'only']);
/** Words that a copy can gain or lose and still say the same. "On", "or" and "before" are not. */
const FILLERS = new Set(
  `a an the this that these those it its is are was were be been do does of to in at for by as and
  which also then just simply please`.split(/\s+/),
);

/** What a text says, reduced to numbers that are quick to compare. */
export interface Wording {
  /** The pairs of neighbouring words in each sentence, row and line of code. */
  statements: number[][];
  pairs: Set<number>;
  words: Set<string>;
  /** Its words but for fillers, each paired with the one before it. */
  sequence: Set<number>;
  /** The part of `sequence` that lies within statements, so that no layout changes it. */
  claims: number[];
  /** Identifiers, proper names and words in code, in lower case. */
  names: Set<string>;
  /** Numbers, and negations with what they deny, which a later version of a page may correct. */
  figures: Set<string>;
}

/** FNV-1a, cut to the 30 bits that V8 stores without allocating. */
function hash(word: string): number {
  let value = 0x811c9dc5;
  for (let at = 0; at < word.length; at++)
    value = Math.imul(value ^ word.charCodeAt(at), 0x01000193);
  return value >>> 2;
}

const pairOf = (first: number, second: number) =>
  Math.imul(Math.imul(first, 0x9e3779b1) ^ second, 0x85ebca6b) >>> 2;

export const wordsOf = (text: string) => text.toLowerCase().match(TOKEN) ?? [];

const withoutAddresses = (markdown: string) => markdown.replace(/\]\(\S{0,500}\)/g, '');

/** A text's words, less those that name its page outside code blocks. */
export function templateOf(markdown: string, title: string): string {
  const own = new Set(wordsOf(title));
  const parts = withoutAddresses(markdown).split('```');
  const isOwn = (word: string) => word.split('_').every((part) => own.has(part)) || own.has(word);
  return parts
    .flatMap((part, at) => wordsOf(part).filter((word) => at % 2 === 1 || !isOwn(word)))
    .join(' ');
}

export function wordingOf(markdown: string): Wording {
  const wording: Wording = {
    statements: [],
    pairs: new Set(),
    words: new Set(),
    sequence: new Set(),
    claims: [],
    names: new Set(),
    figures: new Set(),
  };
  const text = withoutAddresses(markdown).replace(/n['’]t\b/g, ' not');
  for (const [code] of text.matchAll(/^ *```\w*\n[^`]*|`[^`\n]+`/gm)) {
    for (const word of wordsOf(code.replace(/^ *```.*/, ''))) {
      (/^[\d.]+$/.test(word) ? wording.figures : wording.names).add(word);
    }
  }
  let lastContent = '';
  for (const statement of text.split(/\n|(?<=\p{L}[.!?]) /u)) {
    const pairs: number[] = [];
    let previous = 0;
    let hasContent = false;
    for (const token of statement.match(TOKEN) ?? []) {
      const word = token.toLowerCase();
      if (/^[\d.]+$/.test(word) || NEGATIONS.has(word)) wording.figures.add(word);
      else if (token !== word || /[\d@#^_.:/]/.test(word)) wording.names.add(word);
      wording.words.add(word);
      const current = hash(word);
      pairs.push(pairOf(previous, current));
      previous = current;
      if (FILLERS.has(word)) continue;
      const link = pairOf(hash(lastContent), current);
      wording.sequence.add(link);
      if (hasContent) wording.claims.push(link);
      if (NEGATIONS.has(lastContent)) wording.figures.add(`${lastContent} ${word}`);
      [lastContent, hasContent] = [word, true];
    }
    if (pairs.length > 0) wording.statements.push(pairs);
    for (const pair of pairs) wording.pairs.add(pair);
  }
  return wording;
}

/** Whether `other` has every word of `text` that matters, and in the same order. */
export const isSaidBy = (text: Wording, other: Wording) =>
  text.claims.every((claim) => other.sequence.has(claim)) &&
  [...text.words].every((word) => other.words.has(word) || FILLERS.has(word));

/** A bottom-k MinHash: texts that share most of their pairs share some of the smallest. */
export const sketchOf = ({ pairs }: Wording) =>
  Int32Array.from(pairs).sort().subarray(0, SKETCH_SIZE);

/** The part of `pairs` that `others` has too, from 0 to 1. */
export function shareIn(pairs: Iterable<number>, others: ReadonlySet<number>): number {
  let all = 0;
  let shared = 0;
  for (const pair of pairs) {
    all++;
    if (others.has(pair)) shared++;
  }
  return all === 0 ? 1 : shared / all;
}

export function combine(parts: readonly Wording[]): Pick<Wording, 'pairs' | 'words'> {
  return {
    pairs: new Set(parts.flatMap(({ pairs }) => [...pairs])),
    words: new Set(parts.flatMap(({ words }) => [...words])),
  };
}
