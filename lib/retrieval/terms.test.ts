import { expect, it } from 'vitest';
import { identifiersOf, pairsOf, termsOf } from './terms';

it.each([
  ['@evt.outcome:failure', ['evt.outcome', 'evt', 'outcom', 'failur']],
  ['kube_namespace', ['kube_namespace', 'kube', 'namespac']],
  ['hits.as_rate()', ['hits.as_rate', 'as_rate', 'hit', 'rate']],
  ['ConsoleLogin', ['consolelogin', 'consol', 'login']],
  ['DeleteDBCluster', ['deletedbclust', 'delet', 'db', 'cluster']],
  ['The failed logins from IPs.', ['fail', 'login', 'ip']],
  ['this or that OR 5xx', ['OR', '5xx']],
  ['?! \0', []],
])('splits %j', (text, terms) => {
  expect(termsOf(text)).toEqual(terms);
});

it('tells identifiers from prose', () => {
  expect(identifiersOf('Sign-in IPs in @usr.id and pod_name.')).toEqual(['usr.id', 'pod_name']);
});

it('pairs neighbouring words, however they are joined', () => {
  expect(pairsOf(termsOf('tail of the log_file'))).toEqual(['tail log', 'log file']);
});
