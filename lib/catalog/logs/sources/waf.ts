import type { CatalogRows } from '../../types';
import { attributesOf, conceptsOf, source } from './builders';

const waf = source('waf', 'AWS WAF', 'Requests that AWS WAF inspected, with its verdict.', {
  synonyms: 'web application firewall, amazon waf',
  page: 'amazon_waf',
});
const attribute = attributesOf(waf);
const { search } = conceptsOf(waf);

export const wafRows: Partial<CatalogRows> = {
  sources: [waf],
  attributes: [
    attribute('@webaclId', 'web ACL ID', 'The web ACL that judged the request.'),
    attribute(
      '@terminatingRuleId',
      'terminating WAF rule',
      "The rule that decided the request's fate.",
      { synonyms: 'terminating rule' },
    ),
  ],
  concepts: [
    search('@system.action:BLOCK', 'requests that AWS WAF blocked', {
      phrases: '(blocked), (blocked request), (denied)',
    }),
    search('@system.action:ALLOW', 'requests that AWS WAF allowed', {
      phrases: '(allowed), (allowed request)',
    }),
  ].flat(),
};
