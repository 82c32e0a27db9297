import { titleFromAddress } from '../extract/address';
import type { Page } from '../types';
import { digestOf } from './ids';

/** This many pages that used to differ do not come to say the same by an edit. */
const MANY = 3;

/** What differs between two servings of one notice: link targets, times and request ids. */
const INCIDENTAL = /\]\([^)\s]*|\d+:\d\d(:\d\d)?(\.\d+)?|\b(?=[a-f-]*\d)[\da-f-]{8,}\b/gi;

const NO_TEXT = 'It came back with no text, as an app’s empty shell does.';
const SAME_TEXT = 'It came back with the same text as other pages, as a maintenance notice does.';

function bodyOf({ url, title, chunks }: Page): string {
  const ownTitle = title === titleFromAddress(url) ? '' : title;
  const { pathname } = new URL(url);
  const text = [ownTitle, ...chunks.map((chunk) => chunk.text)].join('\n').replace(INCIDENTAL, '');
  // A notice may repeat the path that was asked for.
  return digestOf(pathname === '/' ? text : text.replaceAll(pathname, ''));
}

function losesMostOf(stored: Page, page: Page): boolean {
  const texts = new Set(page.chunks.map(({ text }) => text));
  return stored.chunks.filter(({ text }) => !texts.has(text)).length > stored.chunks.length / 2;
}

/**
 * Tells a site that is down, yet answers 200, from one that was edited. No single page shows the
 * difference, so one that would replace most of its stored copy is held until the crawl is over.
 */
export class OutageWatch<Reading extends { page: Page }> {
  readonly #bodies = new Set<string>();
  readonly #held: { reading: Reading; body: string; storedBody: string }[] = [];

  constructor(private readonly storedPages: number) {}

  /** Whether all that the crawl has read, at however many addresses, is one page at most. */
  get sawOneBody(): boolean {
    return this.#bodies.size <= 1;
  }

  get isHolding(): boolean {
    return this.#held.length > 0;
  }

  noteUnchanged(pageId: string): void {
    this.#bodies.add(pageId);
  }

  /** True when the page must wait for `verdicts`. */
  holds(reading: Reading, stored: Page | undefined): boolean {
    const body = bodyOf(reading.page);
    this.#bodies.add(body);
    if (!stored || !losesMostOf(stored, reading.page)) return false;
    this.#held.push({ reading, body, storedBody: bodyOf(stored) });
    return true;
  }

  /** The held pages, each with the reason not to believe it, if there is one. */
  verdicts(): { reading: Reading; doubt: string | undefined }[] {
    const replaced = new Map<string, Set<string>>();
    for (const { body, storedBody } of this.#held) {
      replaced.set(body, (replaced.get(body) ?? new Set<string>()).add(storedBody));
    }
    const many = Math.max(2, Math.min(MANY, this.storedPages));
    return this.#held.map(({ reading, body }) => {
      if (reading.page.chunks.length === 0) return { reading, doubt: NO_TEXT };
      return { reading, doubt: (replaced.get(body)?.size ?? 0) >= many ? SAME_TEXT : undefined };
    });
  }
}
