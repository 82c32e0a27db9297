/** "a", "a or b", "a, b or c"; past `limit`, "a, b, c or 12 others". */
export function listOf(items: readonly string[], conjunction: string, limit = Infinity): string {
  const shown =
    items.length > limit + 1 ? [...items.slice(0, limit), `${items.length - limit} others`] : items;
  if (shown.length < 2) return shown.join('');
  return `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.slice(-1).join('')}`;
}

/** Like a list, for members that hold "and", "or" or commas of their own. */
export function seriesOf(items: readonly string[], conjunction: string): string {
  const needsCommas = items.slice(0, -1).some((item) => / (?:and|n?or) |, /.test(item));
  return needsCommas ? items.join(`, ${conjunction} `) : listOf(items, conjunction);
}

export const quoted = (text: string) => (/[“”]/.test(text) ? `‘${text}’` : `“${text}”`);

/** A value stands bare unless it could be taken for part of the sentence. */
export function valueText(text: string): string {
  const isPlain = /^[\p{L}\d/_$][^\s,“”]*(?<![.:;-])$/u.test(text);
  return isPlain && !/^(?:and|or|not|empty|present|missing)$/i.test(text) ? text : quoted(text);
}

/** Leaves names such as iOS alone. */
export function capitalised(text: string): string {
  return text.replace(/^\p{Ll}(?!\p{Lu})/u, (letter) => letter.toUpperCase());
}
