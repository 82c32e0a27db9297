import { replacing } from '../../fixes';
import { SEARCH_DOCS } from '../docs';
import type { Check } from './support/check';
import { matchesOf } from './support/patterns';

/** An encoded colon after a name, or an encoded space before one. A value may hold `%20` itself. */
const URL_ENCODED =
  /^[^:]*%3A|%20(?:%40|[-@])?[a-z][\w.]*(?::|%3A)|:%(?:22|28|3E|3C|5B)|^%40[\w.]+:/i;
const ENTITY = /&(?:[a-z]+|#\d+|#x[\da-f]+);|\\u00[\da-f]{2}/gi;

const CHARACTERS = new Map(
  Object.entries({
    '"': ['&quot;', '&#34;', '&#x22;', '\\u0022'],
    "'": ['&apos;', '&#39;', '&#x27;', '\\u0027'],
    '>': ['&gt;', '&#62;', '\\u003e'],
    '<': ['&lt;', '&#60;', '\\u003c'],
    '&': ['&amp;', '\\u0026'],
    ' ': ['&nbsp;'],
  }).flatMap(([character, codes]) => codes.map((code) => [code, character] as const)),
);

function urlDecoded(text: string): string | null {
  try {
    return decodeURIComponent(text.replaceAll('+', ' '));
  } catch {
    return null;
  }
}

export const encodedText: Check = {
  id: 'encoded-text',
  severity: 'warning',
  summary: 'The query still has the encoding of a URL, a web page or JSON.',
  docs: SEARCH_DOCS.escaping,
  bad: 'service%3Ashop%20env%3Aprod',
  good: 'service:shop env:prod',
  *find(query) {
    for (const word of matchesOf(query, /\S+/g)) {
      if (!URL_ENCODED.test(query.bare.slice(word.start, word.end))) continue;
      const decoded = urlDecoded(word.text);
      const message =
        'This is still encoded as in a URL, so Datadog searches for the codes themselves.';
      yield {
        ...word,
        message,
        fix: decoded === null ? undefined : replacing('Decode it', word, decoded),
      };
    }

    // A quoted value may well hold an entity, as when looking for an injection.
    const edits = Array.from(query.text.matchAll(/"[^"]*"|[^"]+/g)).flatMap(
      ({ 0: stretch, index }) =>
        Array.from(stretch.startsWith('"') ? [] : stretch.matchAll(ENTITY)).flatMap((found) => {
          const text = CHARACTERS.get(found[0].toLowerCase());
          const start = index + found.index;
          return text ? [{ start, end: start + found[0].length, text }] : [];
        }),
    );
    const [first, last] = [edits[0], edits.at(-1)];
    if (!first || !last) return;
    yield {
      start: first.start,
      end: last.end,
      message: `\`${query.text.slice(first.start, first.end)}\` is an encoded \`${first.text}\`, which Datadog does not decode.`,
      fix: { title: 'Decode it', edits },
      covers: { start: 0, end: query.text.length },
    };
  },
};
