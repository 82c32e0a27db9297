import { testCheck } from '@/test/check-harness';

testCheck('mixed-operators', {
  valid: ['env:prod (status:error OR status:warn)', '(a b) OR (c d)'],
  warning: [
    [
      'env:prod status:error ⟦OR⟧ status:warn host:a',
      'env:prod (status:error OR status:warn) host:a',
    ],
    ['service:a status:error ⟦OR⟧ service:b status:warn'],
    ['service:a env:qa ⟦OR⟧ env:prod service:b'],
    ['service:(a ⟦OR⟧ b c)'],
  ],
});

testCheck('never-matches', {
  valid: [
    '@ratio:>1 @ratio:<2',
    '@roles:(4 6)',
    'team:a team:b',
    'service:a* service:*b',
    'service:web-* -service:web-test',
    'timeout retry',
    'env:$a.value env:prod',
  ],
  warning: [
    ['status:error env:prod AND ⟦status:warn⟧', 'status:(error OR warn) env:prod'],
    ['status:(error ⟦warn⟧)', 'status:(error OR warn)'],
    ['timeout ⟦-"timeout"⟧'],
    ['@tries:>5 ⟦@tries:<2⟧'],
    ['@duration:>2s (env:prod ⟦@duration:<500ms⟧)'],
    ['service:shop ⟦-service:sh*⟧'],
    ['@plan:gold ⟦-@plan:*⟧'],
  ],
  hint: [['@roles:admin ⟦@roles:owner⟧']],
});

testCheck('always-matches', {
  valid: ['-env:qa OR -service:shop', '-team:a OR -team:b', '@tries:>5 OR @tries:<=5'],
  warning: [
    ['-env:qa OR ⟦-env:dev⟧', '-env:qa -env:dev'],
    ['env:(-qa OR ⟦-dev⟧)', 'env:(-qa -dev)'],
    ['timeout OR ⟦-timeout⟧'],
  ],
});

testCheck('matches-everything', { valid: ['service:*'], hint: [['⟦⟧'], ['⟦ * ⟧']] });
