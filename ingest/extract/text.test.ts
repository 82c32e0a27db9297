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
    [
      'Block NameShown if\n{{#a}}It is on.\n{{#b}}It is off.',
      '| Block Name | Shown if |\n| - | - |\n| {{#a}} | It is on. |\n| {{#b}} | It is off. |',
    ],
    [
      'ParameterExampleShows\nsortsort=ageThe order.',
      '| Parameter | Example | Shows |\n| - | - | - |\n| sort | sort=age | The order. |',
    ],
    [
      'Name | Use |\n---|---|\n\n`a()` | One |\n\n`b()` | Two |\n\nThat is all.',
      '| Name | Use |\n| - | - |\n| `a()` | One |\n| `b()` | Two |\n\nThat is all.',
    ],
    [
      '## Sort\n\n- by\n`a`\n\n,`b`\n\n, or`c`\n\nif set. - or not\n\nRun `d`\n\nThen wait.',
      '- by `a`, `b`, or `c` if set.\n- or not\n\nRun `d`\n\nThen wait.',
    ],
    ['## Plot\n\nSee it.\n\n{{ partial "img.html" . }}', 'See it.'],
    ['{{#a}}\nHello there.\n\n1. Go\n{{/a}}', '```\n{{#a}}\nHello there.\n\n1. Go\n{{/a}}\n```'],
    ['Run this:\nship it --env * --now', 'Run this:\n\n```\nship it --env * --now\n```'],
    ['The s3:GetObject\nCloudTrail event is rare.', 'The s3:GetObject CloudTrail event is rare.'],
    [
      'One call is s3:Get\nor s3:Put\nor s3:List\nor the calls3:Copy\nof hosts3:Main.',
      'One call is s3:Get or s3:Put or s3:List or the call s3:Copy of hosts3:Main.',
    ],
    ['See [the guide][3] for a[i][0].', 'See the guide for a\\[i]\\[0].'],
    ['Short note', 'Short note'],
    ['# Title\n\nIt is *Markdown*.', 'It is *Markdown*.'],
  ])('reads %j', (source, expected) => {
    expect(text(source)).toBe(expected);
  });
});
