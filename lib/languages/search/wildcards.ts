import type { Piece } from './ast';

/** A literal character, or one of the wildcards below. */
type Step = string | symbol;

const ONE = Symbol('one character');
const RUN = Symbol('any characters');
const RUN_IN_WORD = Symbol('any characters of one word');

/** Tracks every position that the pattern can be at, so no input makes it backtrack. */
function matchesSteps(steps: readonly Step[], text: string): boolean {
  const isRun = (index: number) => steps[index] === RUN || steps[index] === RUN_IN_WORD;
  const enter = (states: Set<number>, from: number) => {
    for (let index = from; !states.has(index); index++) {
      states.add(index);
      if (!isRun(index)) break;
    }
  };

  let states = new Set<number>();
  enter(states, 0);
  for (const char of text) {
    const next = new Set<number>();
    for (const index of states) {
      const step = steps[index];
      if (step === RUN || (step === RUN_IN_WORD && char !== ' ')) enter(next, index);
      else if (step === ONE || step === char) enter(next, index + 1);
    }
    if (next.size === 0) return false;
    states = next;
  }
  return states.has(steps.length);
}

/** Whether a pattern matches the whole of a value, as in an attribute or a tag. */
export function matchesValue(pieces: readonly Piece[], value: string): boolean {
  const steps = pieces.flatMap((piece): Step[] => {
    if (typeof piece === 'string') return Array.from(piece);
    return [piece.wildcard === '?' ? ONE : RUN];
  });
  return matchesSteps(steps, value);
}

/** Private-use characters that stand for wildcards while a pattern is split into words. */
const STAND_INS = { '*': '\uE000', '**': '\uE001', '?': '\uE002' } as const;
const STEP_BY_STAND_IN = new Map([
  [STAND_INS['*'], RUN_IN_WORD],
  [STAND_INS['**'], RUN],
  [STAND_INS['?'], ONE],
] as [string, symbol][]);
const STAND_IN = /[\uE000-\uE002]/g;

const IDEOGRAPH = String.raw`[\p{Script=Han}\p{Script=Hiragana}]`;
const LETTER = String.raw`[\p{L}\p{M}\uE000-\uE002]`;
const DIGIT = String.raw`[\p{N}\uE000-\uE002]`;
/** Unicode's word boundaries. `Intl.Segmenter` tailors them, and splits `metric:cpu`. */
const WORD = new RegExp(
  `${IDEOGRAPH}|(?:(?!${IDEOGRAPH})${LETTER}|[\\p{N}_]` +
    `|(?<=${LETTER})[.:'’](?=${LETTER})|(?<=${DIGIT})[.,;'’](?=${DIGIT}))+`,
  'gu',
);

function joinedWords(text: string): string {
  return (text.toLowerCase().match(WORD) ?? []).join(' ');
}

/** Whether a pattern's words stand side by side in a text, in any case, as in free text. */
export function matchesWords(pieces: readonly Piece[], text: string): boolean {
  const source = pieces.map((piece) =>
    typeof piece === 'string' ? piece.replace(STAND_IN, ' ') : STAND_INS[piece.wildcard],
  );
  const wanted = joinedWords(source.join(''));
  if (wanted === '') return false;
  const words = ` ${joinedWords(text.replace(STAND_IN, ' '))} `;
  if (pieces.every((piece) => typeof piece === 'string')) return words.includes(` ${wanted} `);
  const steps = Array.from(wanted, (char) => STEP_BY_STAND_IN.get(char) ?? char);
  return matchesSteps([RUN, ' ', ...steps, ' ', RUN], words);
}
