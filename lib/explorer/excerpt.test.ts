import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import remarkStringify from 'remark-stringify';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import { excerpt } from './excerpt';
import { matcherFor } from './matches';

const markdown = unified()
  .use(remarkParse)
  .use(remarkGfm, { tablePipeAlign: false })
  .use(remarkStringify);
const cut = (text, search) =>
  markdown.stringify(excerpt(markdown.parse(text), matcherFor(search))).trim();
const lines = (format) => [...'bcdefghj'].map(format).join('\n');

test('the blocks that match are kept, in their order', () => {
  expect(cut('One.\n\nAn owl.\n\nThree.\n\nOwls hunt.', 'hunting owl')).toBe(
    'An owl.\n\nOwls hunt.',
  );
});

test('with no match, the opening is kept', () => {
  expect(cut('One.\n\nTwo.\n\nThree.', 'owl')).toBe('One.\n\nTwo.');
});

test('a table keeps its header and the row that matches', () => {
  const table = `| Name |\n| - |\n${lines((name) => `| ${name} |`)}`;
  expect(cut(table, 'j')).toBe('| Name |\n| - |\n| b |\n| c |\n| j |');
});

test('steps that are left out take the numbers with them', () => {
  const steps = lines((name) => `1. ${name}`);
  expect(cut(steps, 'g')).toBe('* b\n* c\n* g');
});

test('code is cut around its match, and says so', () => {
  expect(cut(`~~~\n${lines(String)}\n~~~`, 'e')).toBe('```\n…\nd\ne\nf\ng\nh\n…\n```');
});
