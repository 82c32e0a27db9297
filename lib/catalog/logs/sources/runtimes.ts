import type { LogSource } from '../../types';
import { docsPage, source } from './builders';

export const runtimes: LogSource[] = [
  source('java', 'Java', 'Logs of Java applications.', {
    synonyms: 'jvm',
    docs: docsPage('logs/log_collection/java'),
  }),
  source('python', 'Python', 'Logs of Python applications.', {
    docs: docsPage('logs/log_collection/python'),
  }),
  source('nodejs', 'Node.js', 'Logs of Node.js applications.', {
    synonyms: 'node js',
    docs: docsPage('logs/log_collection/nodejs'),
  }),
  source('go', 'Go', 'Logs of Go applications.', {
    synonyms: 'golang',
    docs: docsPage('logs/log_collection/go'),
    commonWord: true,
  }),
  source('ruby', 'Ruby', 'Logs of Ruby applications.', {
    synonyms: 'rails, ruby on rails',
    docs: docsPage('logs/log_collection/ruby'),
  }),
  source('php', 'PHP', 'Logs of PHP applications.', { docs: docsPage('logs/log_collection/php') }),
  source('csharp', 'C#', 'Logs of .NET applications.', {
    synonyms: 'dotnet, .net, c sharp',
    docs: docsPage('logs/log_collection/csharp'),
  }),
  source('browser', 'Browser', 'Logs that web pages send through the browser SDK.', {
    synonyms: 'browser logs, browser sdk',
    docs: docsPage('logs/log_collection/javascript'),
    commonWord: true,
  }),
  source('android', 'Android', 'Logs that apps send through the Android SDK.', {
    synonyms: 'android sdk',
    docs: docsPage('logs/log_collection/android'),
    commonWord: true,
  }),
  source('ios', 'iOS', 'Logs that apps send through the iOS SDK.', {
    synonyms: 'ios sdk',
    docs: docsPage('logs/log_collection/ios'),
    commonWord: true,
  }),
  source('celery', 'Celery', 'Worker logs of the Celery task queue.'),
  source('sidekiq', 'Sidekiq', 'Worker logs of the Sidekiq job queue.'),
  source('temporal', 'Temporal', 'Server logs of the Temporal workflow engine.', {
    commonWord: true,
  }),
];
