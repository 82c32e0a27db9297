import type { CatalogRows } from '../../types';
import { attributesOf, conceptsOf, source, values } from './builders';

const mongodb = source('mongodb', 'MongoDB', 'Server and slow operation logs of MongoDB.', {
  synonyms: 'mongo, mongod, mongo db',
  page: 'mongo',
});
const attribute = attributesOf(mongodb);
const { search } = conceptsOf(mongodb);

export const mongodbRows: Partial<CatalogRows> = {
  sources: [mongodb],
  attributes: [
    attribute('@mongo.collection', 'MongoDB collection', 'The collection that an operation used.', {
      synonyms: 'mongo collection',
    }),
    attribute(
      '@mongo.appName',
      'MongoDB application name',
      'The name that the client connected with.',
      { synonyms: 'mongo app name' },
    ),
    attribute(
      '@mongo.planSummary.type',
      'MongoDB query plan',
      'How the server found the documents.',
      { synonyms: 'plan summary', values: values('COLLSCAN, IXSCAN, IDHACK') },
    ),
  ],
  concepts: [
    search('COLLSCAN', 'MongoDB collection scans', {
      phrases: 'collscan, (collection scan), (full scan)',
    }),
  ].flat(),
};
