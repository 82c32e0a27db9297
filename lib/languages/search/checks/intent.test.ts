import { expect, it } from 'vitest';
import { fixAll } from '../../fixes';
import { getLanguage } from '../../registry';

const logs = getLanguage('logs');

it.each([
  ['@http.status_code:"!=200"', '-@http.status_code:200'],
  ['@http.status_code:"not 200"', '-@http.status_code:200'],
  ['@http.status_code:-200', '-@http.status_code:200'],
  ['@http.status_code:"<400"', '@http.status_code:<400'],
  ['@http.status_code:">=500"', '@http.status_code:>=500'],
  ['@http.status_code:500+', '@http.status_code:>=500'],
  ['@http.status_code:(404 OR 500+)', '@http.status_code:(404 OR >=500)'],
  ['@duration:"> 2s"', '@duration:>2s'],
  ['status:"-error"', '-status:error'],
  ['status:"!warning"', '-status:warn'],
  ['status:critical+', 'status:(critical OR alert OR emergency)'],
  ['@evt.outcome:"!success"', '-@evt.outcome:success'],
  ['@network.client.ip:-10.0.0.0/8', '-CIDR(@network.client.ip,10.0.0.0/8)'],
  ['@usr.id != null', '@usr.id:*'],
  ['@usr.id = NULL', '-@usr.id:*'],
  ['status:-info,-debug', 'status:(-info -debug)'],
  ['@http.status_code:[600 TO 500}', '@http.status_code:{500 TO 600]'],
  ['"service:shop OR host:a" env:prod', '(service:shop OR host:a) env:prod'],
  ['{service:shop OR host:a} env:prod', '(service:shop OR host:a) env:prod'],
  ['@network.client.geoip.country.iso:US', '@network.client.geoip.country.iso_code:US'],
])('keeps the meaning of %s', (text, fixed) => {
  expect(fixAll(logs, text)).toBe(fixed);
});

it.each([
  '-status:-error',
  'NOT status:"!error"',
  '-status != error',
  'status:(warn OR "!error")',
  'status:"-eror"',
  'status:error,-warn',
  '@http.status_code:50.0',
  '@http.status_code:~200',
  '@duration:1,000,2,000',
  '{"status":{"$ne":"error"}}',
  'status:error NOT IN (a)',
  'status:error AND NOT IN (a)',
  'status:error IN (a)',
  'SELECT * FROM logs',
  'select count(*) from logs',
])('flags %s, and does not guess', (text) => {
  expect(logs.check(text).filter(({ severity }) => severity !== 'hint')).not.toEqual([]);
  expect(fixAll(logs, text)).toBeNull();
});

it.each(['select item from cart', '"SELECT * FROM logs"', '@offset:-3', '@flag:"-rf"'])(
  'accepts %s',
  (text) => expect(logs.check(text)).toEqual([]),
);
