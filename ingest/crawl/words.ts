const wordSet = (words: string) => new Set(words.split(' '));

const ENGLISH = wordSet(
  'the and of to is are that this with for it you when from not be or if by then your can how what',
);
/** Common in French, Spanish, Portuguese, German, Italian, Dutch, Polish, Turkish or Swedish. */
const FOREIGN = wordSet(
  'le les des du et est une pour dans vous avec sur el los las del una para por que cuando se y ' +
    'de la en uma não são der das und ist nicht mit für ein eine sie wenn il di che della sono ' +
    'het een van voor niet się nie jest bir ve için och att är som',
);

const SAMPLE_LENGTH = 20_000;
const MIN_LEAD = 2;
const NOT_PROSE = /```[^]*?```|`[^`\n]*`|<(script|style|pre)\b[^]*?<\/\1>|<[^<>]*>|\w+:\/\/\S+/gi;

/** Whether a text reads as English. Undefined when its words do not tell. */
export function readsAsEnglish(text: string): boolean | undefined {
  const prose = text.slice(0, SAMPLE_LENGTH).replace(NOT_PROSE, ' ').toLowerCase();
  const words = prose.match(/\p{L}+/gu) ?? [];
  const letters = words.join('');
  if (letters.replace(/\p{Script=Latin}/gu, '').length > letters.length / 5) return false;
  const count = (common: Set<string>) => words.filter((word) => common.has(word)).length;
  const lead = count(ENGLISH) - count(FOREIGN);
  return Math.abs(lead) < MIN_LEAD ? undefined : lead > 0;
}
