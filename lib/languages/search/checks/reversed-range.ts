import type { Span } from '../../types';
import { SEARCH_DOCS } from '../docs';
import { numberOf } from '../numbers';
import type { Check } from './support/check';

export const reversedRange: Check = {
  id: 'reversed-range',
  severity: 'warning',
  summary: 'A range starts above its end, and so holds nothing.',
  docs: SEARCH_DOCS.numbers,
  bad: '@http.status_code:[599 TO 500]',
  good: '@http.status_code:[500 TO 599]',
  *find({ text, values }) {
    for (const { leaf, attribute } of values) {
      if (leaf.kind !== 'range') continue;
      const [low, high] = [
        numberOf(leaf.low.text, attribute?.unit),
        numberOf(leaf.high.text, attribute?.unit),
      ];
      if (low === null || high === null) continue;
      const span = { start: leaf.start, end: leaf.end };
      if (low > high) {
        const move = (to: Span, from: Span) => ({
          start: to.start,
          end: to.end,
          text: text.slice(from.start, from.end),
        });
        const fix = {
          title: 'Swap the ends',
          edits: [move(leaf.low, leaf.high), move(leaf.high, leaf.low)],
        };
        yield { ...span, message: 'This range starts above its end, so it never matches.', fix };
      } else if (low === high && !(leaf.includesLow && leaf.includesHigh)) {
        yield {
          ...span,
          message: 'Curly brackets leave out the ends, and this range holds nothing else.',
        };
      }
    }
  },
};
