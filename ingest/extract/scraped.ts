import { outsideFences } from './markdown-source';

/** A line ends in code, and the next one with any text carries on its sentence. */
const BREAK_AFTER_CODE = /(?<=[^`\n]`) *\n\n?(?=[\p{Ll}(&]|[.,;:)](?:[\s`]|$))/u;
/** A call of a Hugo template, such as the one for a picture, that was saved unrendered. */
const PARTIAL_CALL = /^\{\{-? ?partial ["“].*\}\} *$/gm;
const SCOPED_NAME = /(?<=^|\s)([a-z][a-z\d]+):[A-Z]\w+$/gm;
const MIN_SCOPE_USES = 3;

function carryOn(above: string, rest: string): string {
  const [first = '', ...below] = rest.split('\n');
  const line = first
    .replace(/^([^`]*[\p{L}.,;:])(?=`)/u, '$1 ')
    // The next item of a list was run into the end of this one.
    .replace(/(?<=\.) - (?=[^`]*$)/, '\n- ');
  return `${above}${/^[.,;:)]/.test(line) ? '' : ' '}${[line, ...below].join('\n')}`;
}

/** Mends Markdown from a scraper that ends the paragraph after each piece of inline code. */
export const mendScrapedMarkdown = (source: string) =>
  outsideFences(source, (prose) =>
    prose.replace(PARTIAL_CALL, '').split(BREAK_AFTER_CODE).reduce(carryOn),
  );

/** Parts a name such as `s3:GetObject` from the word it was run into, if the page knows both. */
export function partGluedNames(text: string): string {
  const uses = new Map<string, number>();
  for (const [, scope = ''] of text.matchAll(SCOPED_NAME))
    uses.set(scope, (uses.get(scope) ?? 0) + 1);
  const isScope = (word: string) => (uses.get(word) ?? 0) >= MIN_SCOPE_USES;
  if (![...uses.keys()].some(isScope)) return text;

  const words = new Set(text.match(/\b[a-z]{3,}\b/g));
  return text.replace(/(?<=\s)[a-z][a-z\d.]{4,40}(?=:[A-Z])/g, (glued) => {
    const at = Array.from(glued).findIndex(
      (_, end) => isScope(glued.slice(end)) && words.has(glued.slice(0, end).replace(/\.$/, '')),
    );
    return at < 0 ? glued : `${glued.slice(0, at)} ${glued.slice(at)}`;
  });
}
