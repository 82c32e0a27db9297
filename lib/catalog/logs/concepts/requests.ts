import type { Concept } from '../../types';

export const requestConcepts: Concept[] = [
  {
    meaning: 'successful requests',
    query: '@http.status_code:[200 TO 299]',
    phrases: ['successful', 'successfully', 'succeed', 'success'],
    assumption: 'A successful request is one with a 2xx response.',
  },
  {
    meaning: 'redirects',
    query: '@http.status_code:[300 TO 399]',
    phrases: ['redirect', 'redirection'],
  },
  {
    meaning: 'permanent redirects',
    query: '@http.status_code:(301 OR 308)',
    phrases: ['permanent redirect'],
  },
  {
    meaning: 'temporary redirects',
    query: '@http.status_code:(302 OR 307)',
    phrases: ['temporary redirect'],
  },
  {
    meaning: 'client errors',
    query: '@http.status_code:[400 TO 499]',
    phrases: [
      'client error',
      'client side error',
      'client side failure',
      'client side http failure',
      'client side http error',
    ],
  },
  {
    meaning: 'server errors',
    query: '@http.status_code:[500 TO 599]',
    phrases: [
      'server error',
      'server side error',
      'server side failure',
      'server side http failure',
      'server side http error',
    ],
  },
  {
    meaning: 'client and server errors',
    query: '@http.status_code:[400 TO 599]',
    phrases: ['http error', 'error response', 'client or server error', 'client and server error'],
  },
  {
    meaning: 'health checks',
    query: '@http.url_details.path:/health*',
    phrases: ['health check', 'healthcheck'],
    assumption: 'A health check is a request whose path starts with `/health`.',
  },
  {
    meaning: 'requests from bots',
    query: '@http.useragent:(*bot* OR *Bot*)',
    phrases: ['bot', 'crawler'],
    assumption: 'A bot is a client with “bot” in its user agent.',
  },
];
