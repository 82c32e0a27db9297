/**
 * Drops inflection and nothing else. A full stemmer would make "product" into "production" and
 * "container" into "contain", and both pairs mean different searches.
 */
export function stem(word: string): string {
  const lower = word.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '');
  if (!/^[a-z]{3,}$/.test(lower)) return lower;
  return lower
    .replace(/(?<=..)ie[sd]$/, 'y')
    .replace(/^(ip|id|vm|db|az|ua)s$/, '$1')
    .replace(/(?<=..[^su])(?<!http)s$/, '')
    .replace(/(?<=[aeiouy].*)(?<=...)(?:(?<!e)ed|ing)$/, '')
    .replace(/(?<=..)([bgmnpt])\1$/, '$1')
    .replace(/(?<=....)e$/, '');
}

/** The form in which phrases are compared: "Sign-ins" and "sign in" share one. */
export function phraseKey(phrase: string): string {
  return phrase
    .replace(/\b(sign|log)([ -]?)(in|on)s\b/i, '$1$2$3')
    .split(/\s+|(?<=\w)[-_](?=\w)/)
    .map(stem)
    .join(' ');
}
