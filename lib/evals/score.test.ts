import { expect, it } from 'vitest';
import { score } from './score';

const ACCEPTED = ['status:error env:prod', 'status:error env:production'];

it.each([
  ['right', { query: 'env:production AND status:"error"' }],
  ['right', { query: 'status:error env:prod', unresolved: ['please'] }],
  ['silent', { query: 'status:error' }],
  ['silent', { query: 'status:error env:(prod OR production)' }],
  ['flagged', { query: 'status:error', unresolved: ['prod'] }],
  ['flagged', { query: '(status:error env:prod', verified: false }],
  ['flagged', { query: null }],
])('is %s for %j', (outcome, answer) => {
  expect(score({ unresolved: [], verified: true, ...answer }, ACCEPTED)).toBe(outcome);
});
