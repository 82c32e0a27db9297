import { logCatalog } from '@/lib/catalog/logs';
import { BassetError } from '@/lib/errors';
import { literalOf, type Leaf, type SearchNode } from '@/lib/languages/search/ast';
import { clausesOf } from '@/lib/languages/search/clauses';
import { evaluate } from '@/lib/languages/search/evaluate';
import type { LogEvent } from '@/lib/languages/search/event-fields';
import { parse } from '@/lib/languages/search/parse';
import { refuseTooLong } from './limits';

/** Characters read in the worst case. Matching runs on the thread that serves everyone. */
const MAX_WORK = 10_000_000;

/** How many times a condition can go over each character of an event. */
function passesOf(leaf: Leaf): number {
  if (leaf.kind === 'cidr') return leaf.blocks.length;
  return leaf.kind === 'term' && literalOf(leaf) === null ? leaf.end - leaf.start : 1;
}

function sizeOf(events: readonly LogEvent[]): number {
  let size = 0;
  // A work list rather than recursion, since an event can nest without limit.
  const pending: unknown[] = [...events];
  for (const value of pending) {
    size += typeof value === 'string' ? value.length + 1 : 1;
    if (typeof value !== 'object' || value === null) continue;
    for (const [key, child] of Object.entries(value)) pending.push(key, child);
  }
  return size;
}

function refuseTooMuchWork(tree: SearchNode, events: readonly LogEvent[]): void {
  const passes = clausesOf(tree).reduce((sum, { leaf }) => sum + passesOf(leaf), 0);
  if (passes * sizeOf(events) <= MAX_WORK) return;
  throw new BassetError(
    'too_large',
    'This is too much to match in one request. Send fewer events, or a shorter query.',
  );
}

/** Whether a search selects each event. */
export function matchEvents(query: string, events: readonly LogEvent[]): boolean[] {
  refuseTooLong('query', query);
  const { tree, problems } = parse(query);
  const [problem] = problems;
  if (problem) {
    const message = `The query has a syntax error at character ${problem.start + 1}. ${problem.message}`;
    throw new BassetError('invalid_request', message);
  }
  refuseTooMuchWork(tree, events);
  return events.map((event) => evaluate(tree, event, { catalog: logCatalog }));
}
