import { describe, expect, it } from 'vitest';
import { getLanguage } from '@/lib/languages/registry';
import { removeTimeFilters } from './time-filters';

const logs = getLanguage('logs');

describe('removeTimeFilters', () => {
  it.each([
    ['status:error @timestamp:>now-15m', 'status:error', ['@timestamp:>now-15m']],
    ['a AND @created:[now-1h TO now] AND b', 'a b', ['@created:[now-1h TO now]']],
    ['(a OR b) (date:2025-03-01 -c)', '(a OR b) (-c)', ['date:2025-03-01']],
    ['a -(@timestamp:<1735689600000)', 'a', ['@timestamp:<1735689600000']],
    ['from:now-1d a to:now', 'a', ['from:now-1d', 'to:now']],
    ['earliest:-15m a now-15m', 'a', ['earliest:-15m', 'now-15m']],
    ['a in the last 15 minutes b', 'a b', ['in the last 15 minutes']],
    ['earliest=-15m a', 'a', ['earliest=-15m']],
    ['a time:"last hour"', 'a', ['time:"last hour"']],
    ['@timestamp:>"2025-03-01T10:00:00Z"', '*', ['@timestamp:>"2025-03-01T10:00:00Z"']],
    ["host:'a' or b since:yesterday", "host:'a' or b", ['since:yesterday']],
  ])('%s ==> %s', (text, query, timeFilters) => {
    expect(removeTimeFilters(logs, text)).toEqual({ query, timeFilters });
  });

  it.each([
    '@time:>500 AND @time:<5s',
    '@from:jo@example.com from:billing',
    '@order.date:2025-03-01 @date:2025-03-01 "last 15 minutes"',
    '@timestamp:*',
    '"now-15m" @expression:"now-15m" now',
    '(a @timestamp:>now-1h',
  ])('leaves %s alone', (query) => {
    expect(removeTimeFilters(logs, query)).toEqual({ query, timeFilters: [] });
  });
});
