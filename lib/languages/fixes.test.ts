import { expect, it } from 'vitest';
import { fixAll } from './fixes';
import { getLanguage } from './registry';

it.each([
  ['@service:shop or @service:cart', 'service:shop OR service:cart'],
  ['duration > 2', '@duration:>2000000000'],
  ['status:400–499', '@http.status_code:[400 TO 499]'],
  ['((env:prod', '((env:prod))'],
  ['("disk full', '("disk full")'],
  ['env:prod', null],
  ['env:', null],
])('fixes all of %s', (text, fixed) => {
  expect(fixAll(getLanguage('logs'), text)).toBe(fixed);
});
