import { replacing } from '../../fixes';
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
        const written = ({ start, end }: Span) => text.slice(start, end);
        // Each end takes its bracket along.
        const [open, close] = [leaf.includesHigh ? '[' : '{', leaf.includesLow ? ']' : '}'];
        const swapped = `${open}${written(leaf.high)} TO ${written(leaf.low)}${close}`;
        const fix = replacing('Swap the ends', span, swapped);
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
