import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { extract, outlineOf, textOf } from '@/test/pages';

const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at));
const textsOf = (source) => extract('markdown', source).chunks.map(({ text }) => text);

describe('chunks', () => {
  it('cuts a table between rows and repeats its header', () => {
    const rows = lines(200, (at) => `| name_${at} | What row ${at} holds. |`);
    const texts = textsOf(`| Name | Meaning |\n|---|---|\n${rows.join('\n')}`);
    expect(texts.length).toBeGreaterThan(3);
    for (const text of texts) expect(text).toMatch(/^\| Name \| Meaning \|\n\| - \| - \|\n/);
    expect(texts.flatMap((text) => text.split('\n').slice(2))).toEqual(rows);
  });

  it('keeps a long code block whole, with the line that introduces it', () => {
    const code = `Run this:\n\n\`\`\`sh\n${lines(400, (at) => `echo ${at}\n`).join('\n')}\`\`\``;
    expect(textsOf(`${'Some words. '.repeat(110)}\n\n${code}`).at(-1)).toBe(code);
  });

  it('cuts long prose between sentences, into even parts', () => {
    const prose = lines(150, (at) => `Sentence ${at} has \`some.code\` in it.`).join(' ');
    const texts = textsOf(prose);
    expect(texts.join(' ')).toBe(prose);
    for (const text of texts) expect(text).toMatch(/^Sentence.{600,1490}\.$/);
  });

  it('goes on counting in a list that it cuts', () => {
    const items = lines(90, (at) => `${at + 1}. Do the step that comes next.`);
    expect(textsOf(items.join('\n')).flatMap((text) => text.split('\n'))).toEqual(items);
  });

  it('merges the small sections of a long page under their parent, keeping their headings', () => {
    const small = lines(9, (at) => `### F${at}\n\nIt gives ${at}.`).join('\n\n');
    const page = extract('markdown', `## Functions\n\n${small}\n\n## Limits\n\nFew.`);
    expect(outlineOf(page)).toEqual(['Functions #f0', 'Limits #limits']);
    expect(page.chunks[0].text).toBe(small);
  });

  it.each([
    ['one word', 'a'.repeat(120_000)],
    ['one code block', `\`\`\`\n${'line\n'.repeat(30_000)}\`\`\``],
    ['one row', `| a |\n| - |\n| ${'b '.repeat(60_000)}|`],
    ['blank elements', `a${'` ``'.repeat(20_000)}`],
  ])('bounds a page that is %s', (_, source) => {
    const lengths = textsOf(source).map(({ length }) => length);
    expect(lengths.length).toBeGreaterThan(0);
    expect(Math.max(...lengths)).toBeLessThan(51_000);
  });

  it('loses no word, whatever blocks surround it', () => {
    const shapes = [
      (it) => `${it} ${'filler '.repeat(90)}`,
      (it) => `- ${it}\n  - below`,
      (it) => `> ${it}`,
      (it) => `\`\`\`\n${it}\n\`\`\``,
      (it) => `| h |\n| - |\n| ${it} |`,
      (it) => `## Part\n\n${it}`,
      (it) => `#### Detail\n\n${it}`,
      (it) => `{{% tab "T" %}}\n${it}\n{{% /tab %}}`,
      (it) => `<div>${it}</div>`,
    ];
    fc.assert(
      fc.property(
        fc.array(fc.constantFrom(...shapes), { minLength: 1, maxLength: 40, size: 'max' }),
        (chosen) => {
          const page = extract(
            'markdown',
            chosen.map((shape, at) => shape(`w${at}x`)).join('\n\n'),
          );
          expect(textOf(page).match(/w\d+x/g)).toEqual(chosen.map((_, at) => `w${at}x`));
        },
      ),
      { numRuns: 40 },
    );
  });
});
