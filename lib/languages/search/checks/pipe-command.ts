import { SEARCH_DOCS } from '../docs';
import type { Check } from './support/check';
import { matchesOf } from './support/patterns';

const COMMANDS =
  'stats|count|sort|head|tail|top|rare|table|fields|eval|where|search|dedup|timechart|chart|rex|grep|uniq|wc|limit|filter|parse|json|logfmt|summarize|project|extend|take|display|group|order|sum|avg';
const COMMAND = new RegExp(
  String.raw`(?:(?<=\s)\|[=~]\s|(?<![^\s)"])\|\s*(?:${COMMANDS})(?![^\s(])|\|(?:${COMMANDS})\s+(?:count|by)\b|(?<=\s)(?:group|order|sort|count)\s+by\s|(?<=\s)limit\s+\d+\s*$)[^]*`,
  'gi',
);

export const pipeCommand: Check = {
  id: 'pipe-command',
  severity: 'warning',
  summary: 'A command from another tool follows the search.',
  docs: SEARCH_DOCS.analytics,
  bad: 'status:error | stats count by service',
  good: 'status:error',
  *find(query) {
    for (const found of matchesOf(query, COMMAND)) {
      const message =
        'A search has no commands, so Datadog looks for these words in the message. Group, sort and count with the Explorer’s controls.';
      yield { ...found, message };
    }
  },
};
