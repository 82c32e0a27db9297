import { expect, test } from 'vitest';
import { logCatalog } from '@/lib/catalog/logs';
import { findAttributes } from './find-attributes';

const names = (search) => findAttributes(logCatalog.attributes, search).map(({ name }) => name);

test.each([
  ['status', 'status'],
  ['@HTTP.status_c', '@http.status_code'],
  ['client ip', '@network.client.ip'],
  ['latenc', '@duration'],
  ['gateway timeout', '@http.status_code'],
])('%j finds %s first', (search, name) => {
  expect(names(search)[0]).toBe(name);
});

test('an empty search keeps the catalog in its order', () => {
  expect(findAttributes(logCatalog.attributes, ' ')).toEqual(logCatalog.attributes);
});

test.each(['zzzz', 'client zzzz', '(('])('%j finds nothing', (search) => {
  expect(names(search)).toEqual([]);
});
