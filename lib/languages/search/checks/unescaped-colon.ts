import { replacing } from '../../fixes';
import { SEARCH_DOCS } from '../docs';
import { print } from '../print';
import type { Check } from './support/check';
import { clauseSpan } from './support/patterns';

const TEXT_WITH_COLON =
  /^(?:[a-z]+:\/\/|arn:aws|[\d.]+:\d|\d{4}-\d\d-\d\dT\d\d:|localhost:\d|\w+::\w)/i;

export const unescapedColon: Check = {
  id: 'unescaped-colon',
  severity: 'warning',
  summary: 'A colon in a URL, an ARN or a time is taken for `name:value`.',
  docs: SEARCH_DOCS.escaping,
  bad: 'https://shop.example/cart',
  good: '"https://shop.example/cart"',
  *find({ text, values }) {
    for (const clause of values) {
      const { field, leaf, written } = clause;
      const span = clauseSpan(clause);
      const whole = span ? text.slice(span.start, span.end) : '';
      if (span && TEXT_WITH_COLON.test(whole)) {
        const message = `Datadog reads this as a filter on a tag named \`${field.name}\`. Text with a colon needs quotes.`;
        yield {
          ...span,
          message,
          fix: /[*?\\]/.test(whole) ? undefined : replacing('Quote it', span, `"${whole}"`),
        };
      } else if (
        leaf.kind === 'term' &&
        field.name.startsWith('@') &&
        written.replace(/\\[^]/g, '').includes(':')
      ) {
        const message =
          'A colon in a value is a special character, which Datadog asks to have escaped or quoted.';
        const fix = replacing('Escape the colon', leaf, print(leaf));
        yield {
          start: leaf.start,
          end: leaf.end,
          message,
          severity: 'hint',
          fix: /[{$]/.test(written) ? undefined : fix,
        };
      }
    }
  },
};
