import type { CatalogRows } from '../../types';
import { attributesOf, conceptsOf, source } from './builders';

const postgresql = source('postgresql', 'PostgreSQL', 'Server and statement logs of PostgreSQL.', {
  synonyms: 'postgres, pg, psql, pgsql',
  page: 'postgres',
});
const attribute = attributesOf(postgresql);
const { search } = conceptsOf(postgresql);

export const postgresqlRows: Partial<CatalogRows> = {
  sources: [postgresql],
  attributes: [
    attribute(
      '@postgres.appname',
      'PostgreSQL application name',
      'The application_name that the client connected with.',
      { synonyms: 'postgres application name' },
    ),
    attribute(
      '@postgres.proc_id',
      'PostgreSQL process ID',
      'The backend process that wrote the log.',
      { synonyms: 'postgres pid, backend pid' },
    ),
    attribute(
      '@postgres.session_id',
      'PostgreSQL session ID',
      'Ties together the logs of one connection.',
      { synonyms: 'postgres session id' },
    ),
  ],
  concepts: [
    search('"authentication failed"', 'failed PostgreSQL logins', {
      phrases: '(failed login), (login failure), (authentication failure), (failed authentication)',
    }),
    search('"statement timeout"', 'statements that PostgreSQL cancelled for running too long', {
      phrases: '(statement timeout)',
    }),
  ].flat(),
};
