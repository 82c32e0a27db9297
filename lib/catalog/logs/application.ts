import type { Attribute } from '../types';
import { distinctive, plain, row } from './rows';

export const applicationAttributes: Attribute[] = [
  row(
    '@duration',
    'duration',
    'How long the work took, in nanoseconds: one second is 1000000000.',
    {
      type: 'number',
      unit: 'nanosecond',
      synonyms: [
        'latency',
        'response time',
        'elapsed time',
        'execution time',
        'runtime',
        'query time',
        'request time',
        'processing time',
      ],
    },
  ),

  row('@error.kind', 'error type', 'The class or code of the error.', {
    synonyms: ['error kind', 'error class', 'exception type', 'exception class', 'kind', 'type'],
    heads: ['error', 'exception'],
    shapes: ['exception'],
  }),
  row('@error.message', 'error message', 'The short text of the error.', {
    synonyms: ['exception message', 'error text', 'error msg'],
    longText: true,
  }),
  row('@error.stack', 'stack trace', 'Where the error was raised.', {
    synonyms: ['stacktrace', 'stack', 'traceback', 'backtrace', 'error stack'],
    longText: true,
    mistakenNames: ['@error.stacktrace', '@error.stack_trace'],
  }),

  row('@usr.id', 'user ID', 'The identifier of the user. The prefix is usr, with no e.', {
    synonyms: ['userid', 'uid', 'user', 'usr id'],
    shapes: ['id'],
    mistakenNames: ['@user.id'],
  }),
  row('@usr.name', 'user name', 'The name that the user goes by.', {
    synonyms: ['username', 'user', 'usr'],
    mistakenNames: ['@user.name', '@usr.username'],
  }),
  row('@usr.email', 'user email', 'The email address of the user.', {
    synonyms: ['email', 'e mail', 'email address', 'user', 'user email address', 'email domain'],
    shapes: ['email', 'domain'],
    cues: ['email', 'user', 'customer'],
    mistakenNames: ['@user.email'],
  }),

  row('@evt.name', 'event name', 'What happened, under one name for every log of that activity.', {
    synonyms: ['event', 'event type', 'evt name'],
    contextSynonyms: ['ones', 'call', 'api call', 'action'],
    cues: ['cloudtrail', 'okta'],
    values: plain('authentication'),
  }),
  row('@evt.outcome', 'outcome', 'Whether the event succeeded.', {
    synonyms: ['event outcome', 'result'],
    values: [
      { value: 'success', bySource: { okta: 'SUCCESS' }, aliases: ['successful', 'succeeded'] },
      { value: 'failure', bySource: { okta: 'FAILURE' }, aliases: ['failed'] },
    ],
  }),
  row('@evt.category', 'event category', 'The family that the event belongs to.'),

  row('@db.instance', 'database', 'The name of the database that was used.', {
    synonyms: ['db', 'db instance', 'database instance'],
    contextSynonyms: ['instance'],
    cues: ['db', 'database', 'sql'],
  }),
  row('@db.statement', 'database statement', 'The text of the query that was run.', {
    synonyms: [
      'sql',
      'statement',
      'sql statement',
      'sql query',
      'db statement',
      'db query',
      'database query',
      'query text',
    ],
    longText: true,
  }),
  row('@db.operation', 'database operation', 'The verb of the statement.', {
    synonyms: ['db operation', 'operation', 'sql operation', 'db op', 'sql'],
    heads: ['statement', 'query', 'command', 'sql'],
    cues: ['sql', 'database', 'db', 'postgres', 'mysql', 'query', 'statement'],
    values: [
      ...distinctive('SELECT'),
      ...distinctive('INSERT', 'findAndModify', 'HMSET'),
      ...plain('UPDATE', 'DELETE', 'DROP', 'ALTER', 'CREATE', 'TRUNCATE', 'COMMIT', 'ROLLBACK'),
    ],
  }),
  row('@db.user', 'database user', 'The account that ran the statement.', {
    synonyms: ['db user', 'sql user', 'db account', 'database account'],
  }),

  row('@logger.name', 'logger', 'The logger that wrote the log, often a class name.'),
  row('@logger.thread_name', 'thread', 'The thread that wrote the log.', {
    synonyms: ['logger thread'],
    mistakenNames: ['@logger.thread'],
  }),
  row('@logger.method_name', 'logging method', 'The method that wrote the log.', {
    synonyms: ['logger method', 'class method', 'method', 'logged by method'],
  }),
  row('@logger.version', 'logger version', 'The version of the logging library.', {
    contextSynonyms: ['version'],
    cues: ['logger'],
    shapes: ['version'],
  }),

  row('@syslog.hostname', 'syslog hostname', 'The host named in the syslog header.', {
    synonyms: ['syslog host'],
    contextSynonyms: ['hostname'],
    cues: ['syslog'],
  }),
  row(
    '@syslog.appname',
    'syslog app',
    'The program named in the syslog header. It usually becomes the service.',
    {
      synonyms: ['syslog appname', 'syslog application', 'appname', 'syslog program'],
      contextSynonyms: ['app', 'application', 'program'],
      cues: ['syslog'],
    },
  ),
  row(
    '@syslog.severity',
    'syslog severity',
    'From 0 (emergency) to 7 (debug). It usually becomes the status.',
    {
      type: 'number',
      synonyms: ['syslog level', 'severity'],
      values: ['emergency', 'alert', 'critical', 'error', 'warning', 'notice', 'info', 'debug'].map(
        (label, level) => ({ value: String(level), label, aliases: [label] }),
      ),
      cues: ['syslog'],
    },
  ),
  row(
    '@syslog.timestamp',
    'syslog timestamp',
    'The time in the syslog header. It usually becomes the date.',
  ),
  row('@syslog.env', 'syslog environment', 'The environment that the syslog sender names.', {
    synonyms: ['syslog env'],
  }),
];
