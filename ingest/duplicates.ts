import { type Age, ageOf, isKnownOlder, newerFirst } from './similarity/age';
import { SketchIndex } from './similarity/sketch-index';
import {
  combine,
  isSaidBy,
  shareIn,
  templateOf,
  type Wording,
  wordingOf,
  wordsOf,
} from './similarity/wording';

export interface CorpusPage {
  id: string;
  /** Where it was read from (`RawPage.url`), whose folder or file name can tell its age. */
  location: string;
  url: string;
  title: string;
  updatedAt: string | null;
  chunks: readonly { id: string; text: string }[];
}

export interface Selection {
  /** The ids of the chunks to index. */
  indexed: Set<string>;
  /** For each page that has a newer version, that version's id. */
  supersededBy: Map<string, string>;
}

/** Text is boilerplate once this many pages have it with only their own name changed. */
const BOILERPLATE_PAGES = 5;
/** The least shares of word pairs that make one text a repeat, or a version, of another. */
const SAME_CHUNK = 0.85;
const SAME_STATEMENT = 0.5;
const SAME_PAGE = 0.3;
const RENAMED_PAGE = 0.5;
const CANDIDATES = 8;

type Said = Pick<Wording, 'pairs' | 'words'>;

interface Version {
  page: CorpusPage;
  age: Age;
  said: Said;
}

const isSubset = (part: ReadonlySet<string>, whole: ReadonlySet<string>) =>
  [...part].every((word) => whole.has(word));

/** Every name in the text, and every statement in much the same words, is said there too. */
const addsNothing = ({ names, statements }: Wording, { words, pairs }: Said) =>
  isSubset(names, words) && statements.every((it) => shareIn(it, pairs) >= SAME_STATEMENT);

/** Between unrelated pages one word can be the whole point: "enable" for "disable". */
const repeats = (text: Wording, other: Wording) =>
  shareIn(text.pairs, other.pairs) >= SAME_CHUNK &&
  text.figures.size === other.figures.size &&
  isSubset(text.figures, other.figures) &&
  addsNothing(text, other) &&
  isSaidBy(text, other);

/** A title without what a file manager or a wiki adds to that of a copy. */
const nameOf = ({ title }: CorpusPage) =>
  wordsOf(title.replace(/^copy of |( ?\(\d+\)|[ (-]+copy( \d+)?\)?)$/gi, '')).join();

const isCopyOf = (copy: Version, original: Version) =>
  nameOf(copy.page) === nameOf(original.page) &&
  shareIn(copy.said.pairs, original.said.pairs) >= SAME_CHUNK;

/** Sibling pages, such as one for each platform, are alike too: a version is also known to be older. */
function isVersionOf(older: Version, newer: Version): boolean {
  if (!isKnownOlder(older.age, newer.age)) return false;
  const title = wordsOf(older.page.title);
  const newTitle = wordsOf(newer.page.title);
  const isMarked = older.age.marks > newer.age.marks;
  const isNamedAlike = isMarked
    ? isSubset(new Set(title), new Set(newTitle))
    : title.join() === newTitle.join();
  const isRenamed = isMarked && shareIn(newer.said.pairs, older.said.pairs) >= RENAMED_PAGE;
  const least = isNamedAlike ? SAME_PAGE : RENAMED_PAGE;
  return (isNamedAlike || isRenamed) && shareIn(older.said.pairs, newer.said.pairs) >= least;
}

/** The chunks that follow a template, each with its template. A page's opening is always its own. */
function findBoilerplate(pages: readonly CorpusPage[]): Map<string, string> {
  const uses = new Map<string, { titles: Set<string>; ids: string[] }>();
  for (const { title, chunks } of pages) {
    for (const { id, text } of chunks.slice(1)) {
      const template = templateOf(text, title);
      const use = uses.get(template) ?? { titles: new Set(), ids: [] };
      use.titles.add(title);
      use.ids.push(id);
      uses.set(template, use);
    }
  }
  const common = [...uses].filter(([, { titles }]) => titles.size >= BOILERPLATE_PAGES);
  return new Map(common.flatMap(([template, { ids }]) => ids.map((id) => [id, template])));
}

const inOrder = (a: string, b: string) => Number(a > b) - Number(a < b);

/**
 * Chooses what to index from a whole corpus, whatever its order. Pages are taken newest first, and
 * a chunk is left out when those already taken say all that it does. Only a copy or an older
 * version can lose every chunk: any other page must still be found by its title.
 */
export function selectChunks(pages: readonly CorpusPage[]): Selection {
  const selection: Selection = { indexed: new Set(), supersededBy: new Map() };
  const boilerplate = findBoilerplate(pages);
  const templatesTaken = new Set<string>();
  const chunksTaken = new SketchIndex<Wording>();
  const pagesTaken = new SketchIndex<Version>();
  const versionsByUrl = new Map<string, Version[]>();

  const newestFirst = pages
    .map((page) => ({ page, age: ageOf(page) }))
    .sort(
      (a, b) =>
        newerFirst(a.age, b.age) ||
        inOrder(a.page.location, b.page.location) ||
        inOrder(a.page.id, b.page.id),
    );

  for (const { page, age } of newestFirst) {
    const chunks = page.chunks.map(({ id, text }) => ({ id, wording: wordingOf(text) }));
    const wordings = chunks.map(({ wording }) => wording);
    const version = { page, age, said: combine(wordings) };
    const sameUrl = versionsByUrl.get(page.url) ?? [];
    const alike = pagesTaken.candidates(wordings, CANDIDATES);
    const newer = [...sameUrl, ...alike.filter((other) => isVersionOf(version, other))];
    if (newer[0]) selection.supersededBy.set(page.id, newer[0].page.id);
    versionsByUrl.set(page.url, [...sameUrl, version].slice(0, CANDIDATES));

    for (const { id, wording } of chunks) {
      pagesTaken.add(wording, version);
      const template = boilerplate.get(id);
      const isRedundant =
        (template !== undefined && templatesTaken.has(template)) ||
        newer.some(({ said }) => addsNothing(wording, said)) ||
        chunksTaken.candidates([wording], CANDIDATES).some((other) => repeats(wording, other));
      if (template !== undefined) templatesTaken.add(template);
      if (isRedundant) continue;
      selection.indexed.add(id);
      chunksTaken.add(wording, wording);
    }

    const isFound = chunks.some(({ id }) => selection.indexed.has(id));
    const isReplaced = newer.length > 0 || alike.some((other) => isCopyOf(version, other));
    if (chunks[0] && !isFound && !isReplaced) selection.indexed.add(chunks[0].id);
  }
  return selection;
}
