import { expect, it } from 'vitest';
import { topicOf } from './topic';

it.each([
  ['https://docs.datadoghq.com/logs/guide/rum-and-monitors/', '', 'logs'],
  ['https://docs.datadoghq.com/standard-attributes.md', '', 'logs'],
  ['https://docs.datadoghq.com/security/default_rules/abc/', '', 'siem'],
  ['https://docs.datadoghq.com/dashboards/functions/rollup', '', 'metrics'],
  ['https://docs.datadoghq.com/tracing/metrics/', 'Metrics', 'other'],
  ['http://127.0.0.1:8080/ddsql_reference/', '', 'ddsql'],
  ['file:///repo/integrations-core/nginx/README.md', 'NGINX logs', 'integrations'],
  ['file:///repo/resources/rum_metric.md', '', 'rum'],
  ['file:///logs/team/wiki/lunch.md', 'Catalog of blogs', 'other'],
  ['https://wiki.example/p/1', 'Our facets', 'logs'],
])('%s titled "%s" is about %s', (url, title, topic) => {
  expect(topicOf(url, title)).toBe(topic);
});
