import type { CatalogRows } from '../../types';
import { attributesOf, source } from './builders';

const elasticsearch = source(
  'elasticsearch',
  'Elasticsearch',
  'Server and slow logs of Elasticsearch.',
  { synonyms: 'elastic search', page: 'elastic' },
);
const attribute = attributesOf(elasticsearch);

export const elasticsearchRows: Partial<CatalogRows> = {
  sources: [elasticsearch],
  attributes: [
    attribute(
      '@elasticsearch.index',
      'Elasticsearch index',
      'The index that a slow log is about.',
      { synonyms: 'es index' },
    ),
    attribute(
      '@elasticsearch.shard',
      'Elasticsearch shard',
      'The shard that a slow log is about.',
      { synonyms: 'es shard' },
    ),
  ],
};
