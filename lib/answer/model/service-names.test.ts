import { describe, expect, it } from 'vitest';
import { coverServiceSpellings } from './service-names';

const BOTH = 'service:(cart OR cart-service)';

describe('coverServiceSpellings', () => {
  it.each([
    ['service:cart a', `${BOTH} a`],
    ['-service:cart-service', `-${BOTH}`],
    ['service:"cart"', BOTH],
    [BOTH, BOTH],
    ['service:(cart OR auth-api)', 'service:(cart OR cart-service OR auth-api)'],
    ['service:cart OR a', `${BOTH} OR a`],
  ])('%s ==> %s, as a stated assumption', (written, expected) => {
    const { query, assumptions } = coverServiceSpellings(written, 'the cart service or auth-api');
    expect(query).toBe(expected);
    expect(assumptions).toEqual([expect.stringContaining(`\`${BOTH}\``)]);
  });

  it.each([
    ['service:cart', 'service:cart errors', undefined],
    ['service:cart', 'errors from the "cart" service', undefined],
    ['service:cart-service', 'errors from cart-service.', undefined],
    ['service:cart env:prod', 'only in prod', 'service:cart'],
    ['service:cart*', 'services starting with cart', undefined],
    ['host:cart', 'the cart host', undefined],
    ['(service:cart', 'the cart service', undefined],
  ])('leaves %s alone for %j', (query, question, previous) => {
    expect(coverServiceSpellings(query, question, previous)).toEqual({ query, assumptions: [] });
  });

  it('does not take an earlier guess for a confirmation', () => {
    expect(coverServiceSpellings('service:cart', 'only in prod', BOTH).query).toBe(BOTH);
  });
});
