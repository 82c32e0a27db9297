import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { sharedPath } from '@/test/shared-files';
import { logCatalog } from '.';

it('has every standard attribute of logs', () => {
  const page = readFileSync(
    sharedPath('datadog-docs/documentation-current/content/en/standard-attributes/_index.md'),
    'utf8',
  );
  const names = page
    .split(/^\s*- name: /m)
    .slice(1)
    .filter((entry) => entry.includes('icon-log'))
    .map((entry) => /^["']?([\w.]+)/.exec(entry)[1]);
  expect(names.length).toBeGreaterThan(60);
  expect(
    names.filter((name) => !logCatalog.attribute(name) && !logCatalog.attribute(`@${name}`)),
  ).toEqual([]);
});
