import { SEARCH_DOCS } from '../docs';
import type { Check } from './support/check';
import { write } from './support/patterns';

const CODE = /^[<>=[{"]*[1-5](?:[\dx*?]{2}|\*)(?!\d)/i;

export const statusAsCode: Check = {
  id: 'status-as-code',
  severity: 'warning',
  summary: '`status`, the log’s level, is given an HTTP status code.',
  docs: SEARCH_DOCS.reserved,
  bad: 'status:500',
  good: '@http.status_code:500',
  *find({ names }) {
    for (const [field, clauses] of names) {
      const codes = clauses.filter(({ written }) => CODE.test(written));
      const last = clauses.at(-1);
      if (field.name !== 'status' || codes.length === 0 || !last) continue;
      const message =
        '`status` is the level of a log, such as `error`. The code of a response is `@http.status_code`.';
      const fix = codes.length === clauses.length ? write(field, '@http.status_code') : undefined;
      yield { start: field.start, end: last.leaf.end, message, fix };
    }
  },
};
