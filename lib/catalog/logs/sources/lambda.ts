import type { CatalogRows } from '../../types';
import { attributesOf, conceptsOf, source } from './builders';

const lambda = source('lambda', 'AWS Lambda', 'Output and platform reports of Lambda functions.', {
  synonyms: 'amazon lambda, lambda invocation',
  page: 'amazon_lambda',
});
const attribute = attributesOf(lambda);
const { search } = conceptsOf(lambda);

export const lambdaRows: Partial<CatalogRows> = {
  sources: [lambda],
  attributes: [
    attribute(
      'functionname',
      'Lambda function name',
      'The function that wrote the log, in lower case.',
      {
        synonyms: 'function name, lambda name, function named, lambda named',
        contextSynonyms: 'function',
      },
    ),
    attribute('@lambda.arn', 'Lambda ARN', 'The ARN of the function that wrote the log.', {
      synonyms: 'function arn',
    }),
    attribute(
      '@lambda.request_id',
      'Lambda request ID',
      'Ties together the logs of one invocation.',
      { synonyms: 'invocation id, aws request id' },
    ),
    attribute(
      '@lambda.max_memory_used',
      'Lambda peak memory',
      'The most memory that an invocation used, from its REPORT line.',
      { synonyms: 'max memory used', type: 'number' },
    ),
    attribute(
      '@lambda.memory_pct',
      'Lambda memory percentage',
      'Peak memory as a percentage of what the function may use.',
      { type: 'number' },
    ),
  ],
  concepts: [
    search('"Task timed out"', 'Lambda timeouts', {
      phrases: 'task timed out, (timeout), (time out), (timed out)',
      assumption: 'Some runtimes report a timeout only as "Status: timeout" on the REPORT line.',
    }),
    search('@error.kind:OutOfMemory', 'Lambda invocations that ran out of memory', {
      phrases:
        '(out of memory), (ran out of memory), (run out of memory), (out of memory error), (oom)',
    }),
    search('"Init Duration"', 'Lambda cold starts', {
      phrases: 'cold start, coldstart',
      assumption: 'A cold start is a Lambda REPORT line that gives an Init Duration.',
    }),
    search('"Runtime exited"', 'Lambda runtime crashes', {
      phrases: '(runtime exited), (runtime crash)',
    }),
    search('"Runtime.ImportModuleError"', 'Lambda import failures', {
      phrases: '(import error), (missing module)',
    }),
  ].flat(),
};
