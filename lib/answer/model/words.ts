export const wordsOf = (text: string): string[] =>
  text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

const SHORTEST_STEM = 4;

/** Allows for an ending: "timeouts" has `timeout`, and "production" has `prod`. */
export function hasWord(words: readonly string[], word: string): boolean {
  return words.some((other) => {
    const [stem, full] = other.length < word.length ? [other, word] : [word, other];
    return stem === full || (stem.length >= SHORTEST_STEM && full.startsWith(stem));
  });
}
