import { describe, expect, it } from 'vitest';
import { extract, textOf } from '@/test/pages';

const PAGE = '---\ntitle: Café\n---\n\n## Résumé\n\nIt’s “naïve” — €5.\n\n```\na\nb\n```\n';
const CP1252 = { '’': '\x92', '“': '\x93', '”': '\x94', '—': '\x97', '€': '\x80' };
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('decoding', () => {
  const expected = extract('markdown', PAGE);

  it('reads UTF-8', () => {
    expect(expected.title).toBe('Café');
    expect(textOf(expected)).toBe('It’s “naïve” — €5.\n\n```\na\nb\n```');
  });

  it.each([
    ['a BOM', `\ufeff${PAGE}`],
    ['UTF-16LE with a BOM', utf16(`\ufeff${PAGE}`)],
    ['UTF-16BE with a BOM', utf16(`\ufeff${PAGE}`).swap16()],
    ['UTF-16LE', utf16(PAGE)],
    ['UTF-16BE', utf16(PAGE).swap16()],
    [
      'Windows-1252',
      Buffer.from(
        PAGE.replace(/[’“”—€]/g, (it) => CP1252[it]),
        'latin1',
      ),
    ],
    ['CRLF', PAGE.replaceAll('\n', '\r\n')],
    ['CR', PAGE.replaceAll('\n', '\r')],
    ['NFD', PAGE.normalize('NFD')],
    ['terminal colours', PAGE.replace('It', '\x1b[32mIt\x1b[0m')],
    ['a stray NUL', PAGE.replace('It', 'I\0t')],
  ])('gives the same page with %s', (_, content) => {
    expect(extract('markdown', content)).toEqual(expected);
  });

  it('follows a charset in the header or in the page', () => {
    const bytes = Buffer.from([0xe4, 0xe0]);
    expect(textOf(extract('text', bytes, { charset: 'windows-1251' }))).toBe('да');
    const html = Buffer.concat([Buffer.from('<meta charset="windows-1251"><p>'), bytes]);
    expect(textOf(extract('html', html))).toBe('да');
  });

  it.each(['iso-8859-1', 'utf-16', 'nonsense'])('reads UTF-8 that is labelled %s', (charset) => {
    expect(extract('markdown', PAGE, { charset })).toEqual(expected);
  });

  it('reads UTF-8 with a byte of Windows-1252 in it', () => {
    const bytes = Buffer.concat([Buffer.from('déjà vu '), Buffer.from([0x80])]);
    expect(textOf(extract('text', bytes))).toBe('déjà vu €');
  });

  it('lets no escape spell a NUL', () => {
    const page = extract('markdown', '---\ntitle: "a\\0b"\ndescription: "\\0c"\n---\nd&#0;&#1;e');
    expect(JSON.stringify(page)).not.toContain('\\u000');
  });

  it.each([
    [
      'random bytes',
      Buffer.from(Array.from({ length: 900 }, (_, at) => (at * 89) % 256)),
      /binary/,
    ],
    ['zeros', Buffer.alloc(500), /binary/],
    ['a PDF', '%PDF-1.7\n1 0 obj', /binary/],
    ['endless lines', 'a\n'.repeat(300_000), /too many lines/],
    ['a blank file', ' \n', /empty/],
    ['a huge file', Buffer.alloc(11 * 2 ** 20, 'a'), /larger than 10 MiB/],
  ])('refuses %s', (_, content, reason) => {
    expect(() => extract('text', content)).toThrow(reason);
  });
});
