import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, it } from 'vitest';
import { AnswerList } from './answer-list';

it('writes only text that survives the trip through HTML', () => {
  const text = 'a\0b\ud83dc😀';
  const answer = { id: 'a', createdAt: '2026-01-01T00:00:00Z', task: 'generate', verified: true };
  const answers = [{ ...answer, input: text, query: text }];
  const html = renderToStaticMarkup(createElement(AnswerList, { answers }));
  expect(html.match(/a\uFFFDb\uFFFDc😀/gu)).toHaveLength(2);
});
