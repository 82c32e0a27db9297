import { expect, it } from 'vitest';
import { logCatalog } from '@/lib/catalog/logs';
import { checkReference, DOCUMENTED_CHECKS } from '@/test/check-reference';
import { applyFix } from '../../fixes';
import { getLanguage } from '../../registry';
import { MAX_DEPTH, MAX_QUERY_LENGTH } from '../parse';
import { MAX_DIAGNOSTICS } from './support/run';

const { check } = getLanguage('logs');
const rulesOf = (text) => check(text).map(({ rule }) => rule);

it.each(DOCUMENTED_CHECKS.filter(({ bad }) => bad))(
  'has true examples for $id',
  ({ id, severity, bad, good }) => {
    const [diagnostic, ...others] = check(bad);
    expect(others).toEqual([]);
    expect(diagnostic).toMatchObject({ rule: id, docs: expect.stringMatching(/^https:/) });
    expect([severity, 'error']).toContain(diagnostic.severity);
    if (diagnostic.fix) expect(applyFix(bad, diagnostic.fix).trim()).toBe(good);
    expect(check(good)).toEqual([]);
  },
);

it('keeps docs/checks.md current (update it with `npx vitest run -u`)', async () => {
  await expect(await checkReference()).toMatchFileSnapshot('../../../../docs/checks.md');
});

it('finds nothing wrong in the query of any concept', () => {
  const queries = logCatalog.concepts.map(({ source, query }) =>
    source ? `source:${source} (${query})` : query,
  );
  expect(queries.filter((query) => check(query).length > 0)).toEqual([]);
});

it('reports separate mistakes separately, in text order', () => {
  expect(rulesOf('@duration:>2 @service:shop or status:warning')).toEqual([
    'implausible-number',
    'reserved-with-at',
    'lowercase-operator',
    'misspelled-value',
  ]);
});

it('caps the diagnostics, and keeps an error that comes after them', () => {
  const diagnostics = check(`${'a=b '.repeat(500)}(`);
  expect(diagnostics).toHaveLength(MAX_DIAGNOSTICS);
  expect(diagnostics.at(-1).rule).toBe('unclosed-group');
});

it('refuses a huge or deeply nested query with one message', () => {
  expect(rulesOf('“'.repeat(MAX_QUERY_LENGTH + 1))).toEqual(['too-long']);
  expect(rulesOf('('.repeat(MAX_DEPTH + 1))).toEqual(['too-deep']);
});
