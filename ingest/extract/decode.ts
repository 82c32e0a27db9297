import { isUtf8 } from 'node:buffer';
import { stripVTControlCharacters } from 'node:util';
import type { RawPage } from '../types';

const SAMPLE_BYTES = 4096;
const BINARY_SIGNATURE = /^(%PDF-|\x89PNG|GIF8[79]a|\xff\xd8\xff|\{\\rtf)/;
const CONTROL = /[^\P{Cc}\t\n\r\f]/gu;

function read(bytes: Uint8Array, encoding: string, fatal = false): string | null {
  try {
    const decoder = new TextDecoder(encoding, { fatal });
    // Streamed, as Node's one-shot path reads Windows-1252 as Latin-1 and loses its curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return null;
  }
}

/** Without a mark, UTF-16 shows in the zero byte that each ASCII character has on one side. */
function markedEncoding(start: string): string | null {
  if (start.startsWith('\xef\xbb\xbf')) return 'utf-8';
  if (start.startsWith('\xff\xfe')) return 'utf-16le';
  if (start.startsWith('\xfe\xff')) return 'utf-16be';
  let even = 0;
  let odd = 0;
  for (const { index } of start.matchAll(/\0/g)) {
    if (index % 2 === 0) even++;
    else odd++;
  }
  if (Math.max(even, odd) < start.length / 16) return null;
  if (odd > even * 4) return 'utf-16le';
  return even > odd * 4 ? 'utf-16be' : null;
}

const metaCharset = (start: string) => /<meta\b[^<>]*charset\s*=\s*["']?([\w-]+)/i.exec(start)?.[1];

const countOf = (text: string, pattern: RegExp) => text.length - text.replace(pattern, '').length;

/** UTF-8 into which some Windows-1252 was pasted. */
function readMixed(bytes: Uint8Array): string {
  return Buffer.from(bytes)
    .toString('latin1')
    .replace(/[\x80-\xff]+/g, (run) => {
      const part = Buffer.from(run, 'latin1');
      return isUtf8(part) ? part.toString() : (read(part, 'windows-1252') ?? '');
    });
}

function readText({ bytes, charset, format }: RawPage, start: string): string | null {
  const marked = markedEncoding(start);
  if (marked) return read(bytes, marked);

  const labels = [charset, format === 'html' ? metaCharset(start) : undefined];
  const declared = labels.find((label) => label && !/^utf-?8$/i.test(label));
  // These use only bytes that are valid in UTF-8 too.
  if (charset && /^(utf-16[lb]e|iso-2022)/i.test(charset) && !start.includes(' '))
    return read(bytes, charset);
  // Other encodings almost never happen to be valid UTF-8, while labels are often wrong.
  const valid = read(bytes, 'utf-8', true);
  if (valid !== null) return valid;
  const labelled = declared && !/^utf-16/i.test(declared) ? read(bytes, declared) : null;
  if (labelled !== null) return labelled;

  const damaged = read(bytes, 'utf-8') ?? '';
  const isMostlyUtf8 = countOf(damaged, /[^\p{ASCII}\ufffd]/gu) > countOf(damaged, /\ufffd/g);
  return isMostlyUtf8 ? readMixed(bytes) : read(bytes, 'windows-1252');
}

/** A page's text in one form, however it was saved: NFC, with LF and no control characters. */
export function decode(raw: RawPage): string {
  const start = Buffer.from(raw.bytes.subarray(0, SAMPLE_BYTES)).toString('latin1');
  const decoded = BINARY_SIGNATURE.test(start) ? null : readText(raw, start);
  const text = decoded && stripVTControlCharacters(decoded);
  const sample = text?.slice(0, SAMPLE_BYTES) ?? '';
  if (text === null || countOf(sample, CONTROL) > 2 + sample.length / 50) {
    throw new Error('It holds binary data, not text.');
  }
  return text
    .replace(/\r{1,2}\n|[\r\f\u2028\u2029]/g, '\n')
    .replace(CONTROL, '')
    .replace(/[\ufeff\u200b\u00ad]/g, '')
    .replace(/[\u00a0\u202f]/g, ' ')
    .normalize('NFC');
}
