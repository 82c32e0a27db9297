import { expect, it } from 'vitest';
import { logCatalog } from '@/lib/catalog/logs';
import { applyFix } from '../../fixes';
import { complete } from './complete';
import { highlight } from './highlight';
import { hover } from './hover';

/** `¦` marks the cursor. */
const atCursor = (method, marked) =>
  method(marked.replace('¦', ''), marked.indexOf('¦'), logCatalog);

it.each([
  [
    '-env:web* OR "a b"',
    'operator - tag env punctuation : value web wildcard * operator OR string "a b"',
  ],
  [
    '@n:[1 TO 2s] $env',
    'attribute @n punctuation :[ number 1 operator TO number 2s punctuation ] variable $env',
  ],
  [
    'CIDR(@ip,10.0.0.0/8)',
    'function CIDR punctuation ( attribute @ip punctuation , number 10.0.0.0/8 punctuation )',
  ],
])('highlights %s', (text, expected) => {
  expect(
    highlight(text)
      .map(({ kind, start, end }) => `${kind} ${text.slice(start, end)}`)
      .join(' '),
  ).toBe(expected);
});

it.each([
  ['-serv¦', '-service:'],
  ['@http.meth¦:GET', '@http.method:GET'],
  ['latency¦', '@duration:'],
  ['status:wa¦ env:prod', 'status:warn env:prod'],
  ['status:(error OR cr¦)', 'status:(error OR critical)'],
  ['source:ngi¦', 'source:nginx'],
  ['source:cloudtrail @evt.name:ConsoleL¦', 'source:cloudtrail @evt.name:ConsoleLogin'],
  ['@http.status_code:not¦', '@http.status_code:304'],
  ['@network.client.geoip.city.name:"New Y¦"', '@network.client.geoip.city.name:"New York"'],
  ['env:prod O¦', 'env:prod OR '],
  ['CIDR(¦', 'CIDR(@network.client.ip,'],
])('completes %s', (marked, expected) => {
  const { start, end, options } = atCursor(complete, marked);
  expect(
    applyFix(marked.replace('¦', ''), { edits: [{ start, end, text: options[0].text }] }),
  ).toBe(expected);
});

it.each(['"disk f¦', '@duration:>2¦', '@plan:g¦'])('offers nothing for %s', (marked) => {
  expect(atCursor(complete, marked)).toBeNull();
});

it.each([
  ['@dur¦ation:>2', { start: 0, end: 9, detail: 'attribute, number in nanoseconds' }],
  ['@duration:>15¦00000000', { start: 11, end: 21, title: '1.5 seconds' }],
  ['@http.status_code:(200 OR 4¦04)', { title: 'Not Found' }],
  ['source:ng¦inx', { detail: 'log source' }],
  ['@pl¦an:gold', { detail: 'custom attribute' }],
])('describes %s', (marked, expected) => expect(atCursor(hover, marked)).toMatchObject(expected));

it('describes nothing over free text', () => expect(atCursor(hover, 'time¦out')).toBeNull());
