import { expect, test } from 'vitest';
import { matcherFor, splitAtMatches } from './matches';

const marked = (search, text) =>
  splitAtMatches(text, matcherFor(search))
    .map((piece, index) => (index % 2 ? `[${piece}]` : piece))
    .join('');

test.each([
  ['muting alerts', 'Mute an alert, or unmute it', '[Mute] an [alert], or unmute it'],
  ['how do I log in', 'How the logs come in', 'How the [logs] come in'],
  ['@http.status_code', 'Use @http.status_code:500', 'Use @[http.status_code]:500'],
  ['status', '@http.status_code', '@http.[status]_code'],
  ['login', 'ConsoleLogin events', '[ConsoleLogin] events'],
  ['OR', 'this or that, a OR b', 'this or that, a [OR] b'],
  ['café', '🐕 Café', '🐕 [Café]'],
  ['.* (', 'a.* (b)', 'a.* (b)'],
  ['', 'anything', 'anything'],
])('%j marks %j', (search, text, expected) => {
  expect(marked(search, text)).toBe(expected);
});

test('a repeated word scores once', () => {
  const { score } = matcherFor('mute alerts');
  expect([score('alert alerts alerting'), score('muted alert'), score('none')]).toEqual([1, 2, 0]);
});
