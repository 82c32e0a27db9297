import { describe, expect, it } from 'vitest';
import { extract, outlineOf, textOf } from '@/test/pages';

const text = (source) => textOf(extract('text', source));
const MENU = ['홈', '시작', 'Pricing', 'Blog', '지원', 'Status', '검색', 'Sign in']
  .map((it) => `- ${it}\n`)
  .join('');

describe('plain text', () => {
  it('finds the title and headings, and drops banners and the reading list', () => {
    const page = extract(
      'text',
      'Paging\nSale ends on Friday! Sale ends soon!\n\nPaging\n\nWho to call.\nAt night\nCall twice.\nFurther reading\nMore links:',
    );
    expect(page.title).toBe('Paging');
    expect(outlineOf(page)).toEqual(['', 'At night']);
    expect(textOf(page)).toBe('Who to call.\n\nCall twice.');
  });

  it('drops a menu in any language, but not a list under a heading', () => {
    expect(text(`${MENU}The text starts here.`)).toBe('The text starts here.');
    expect(text(`Teams\n${MENU}Ask any of them.`)).toContain('- Pricing');
  });

  it.each([
    [
      'FieldTypeDescription\ncart.queryStringobjectThe parts.\ncart.agenumber (ms)Its age.',
      '| Field | Type | Description |\n| - | - | - |\n| cart.queryString | object | The parts. |\n| cart.age | number (ms) | Its age. |',
    ],
    [
      '{{a}}Shows one thing.\n{{#b}}Shows another.',
      '| Variable | Description |\n| - | - |\n| {{a}} | Shows one thing. |\n| {{#b}} | Shows another. |',
    ],
    ['a\tb\n1\t2', '| a | b |\n| - | - |\n| 1 | 2 |'],
    ['Filter by `env`\n\n. Then run a:b\nand wait.', 'Filter by `env`. Then run a:b and wait.'],
    ['Put {{}} in it.', 'Put … in it.'],
    [
      'Write:\n{{#a}}\nhello\n{{/a}}\nThat is all.',
      'Write:\n\n```\n{{#a}}\nhello\n{{/a}}\n```\n\nThat is all.',
    ],
    ['Match *a* or <b>.', 'Match \\*a\\* or \\<b>.'],
    ['Steps:\n  • one\n  • two', 'Steps:\n\n- one\n- two'],
    ['Short note', 'Short note'],
    ['# Title\n\nIt is *Markdown*.', 'It is *Markdown*.'],
  ])('reads %j', (source, expected) => {
    expect(text(source)).toBe(expected);
  });
});
