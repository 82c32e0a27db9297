import { logExplorerLink } from '@/lib/datadog/link';
import type { Clarification } from '@/lib/english/types';
import type { Diagnostic } from '@/lib/languages/types';
import type { Job } from './job';
import type { Draft } from './types';

export const isMistake = ({ severity }: Diagnostic) => severity !== 'hint';

export const hasError = ({ diagnostics }: Pick<Draft, 'diagnostics'>) =>
  diagnostics.some(({ severity }) => severity === 'error');

/** What an engine decides. Everything said about the query itself is derived from the query. */
type Findings = Partial<Omit<Draft, 'query' | 'verified' | 'parts' | 'diagnostics' | 'link'>>;

export function draftWithoutQuery(job: Job, findings: Findings & { summary: string }): Draft {
  return {
    task: job.task,
    input: job.text,
    language: job.language.id,
    engine: 'rules',
    query: null,
    verified: false,
    parts: [],
    diagnostics: [],
    sources: [],
    citations: [],
    unresolved: [],
    assumptions: [],
    clarification: null,
    timeRange: null,
    groupBy: [],
    link: null,
    previousId: null,
    intent: null,
    model: null,
    notices: [],
    ...findings,
  };
}

/** Checks the query, reads it back and links to it. */
export function draftWithQuery(job: Job, query: string, findings: Findings = {}): Draft {
  const { summary, parts } = job.language.read(query);
  const diagnostics = job.language.check(query);
  const draft = draftWithoutQuery(job, { ...findings, summary });
  const link = hasError({ diagnostics })
    ? null
    : logExplorerLink({ ...draft, query, appUrl: job.settings.datadogAppUrl });
  return { ...draft, query, parts, diagnostics, link, verified: !diagnostics.some(isMistake) };
}

export function withNotices(draft: Draft, notices: readonly string[]): Draft {
  return { ...draft, notices: [...new Set([...draft.notices, ...notices])] };
}

export function summarizeClarification({ question }: Clarification): string {
  return `There is no query yet, as the request is ambiguous. ${question}`;
}
