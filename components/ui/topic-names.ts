import type { Topic } from '@/ingest/types';

export const TOPIC_NAMES: Record<Topic, string> = {
  logs: 'Logs',
  rum: 'RUM',
  siem: 'Cloud SIEM',
  monitors: 'Monitors',
  metrics: 'Metrics',
  ddsql: 'DDSQL',
  integrations: 'Integrations',
  other: 'Other',
};
