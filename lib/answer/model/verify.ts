import { findTimeRange } from '@/lib/english/time-range';
import type { ModelSettings } from '@/lib/settings';
import { citeMentions, keepRetrieved } from '../citations';
import { draftWithoutQuery, draftWithQuery, summarizeClarification } from '../draft';
import { inheritAssumptions, refinable, type Refinable } from '../follow-up';
import type { Job } from '../job';
import { fixPlainMistakes, mendQuery } from '../mend';
import { RETRIEVAL_NOTICE } from '../retrieve';
import type { Draft } from '../types';
import { PROMPT_VERSION } from './instructions';
import { describeOmissions, omittedConditions } from './omissions';
import { clarificationOf, type QueryReply } from './replies';
import { coverServiceSpellings } from './service-names';
import { unresolvedTimeWords } from './unresolved-time';

const FIELD_NAME = /^@?[\p{L}_][\p{L}\p{N}_./-]*$/u;

const distinct = (texts: readonly string[]) => [...new Set(texts)];

/** A field to group by gets the fixes that it would get in a query: `@service` is `service`. */
function verifyGrouping(job: Job, names: readonly string[]) {
  const fix = (name: string) => fixPlainMistakes(job.language, `${name}:*`).query.slice(0, -2);
  return {
    groupBy: distinct(names.filter((name) => FIELD_NAME.test(name)).map(fix)),
    rejected: names.filter((name) => !FIELD_NAME.test(name)),
  };
}

/** From code alone. `isUnderstood` says that it found a time in the words of this request. */
function chooseTimeRange(job: Job, rulesDraft: Draft, refined?: Refinable) {
  const asked = findTimeRange(job.text, job);
  const timeRange = rulesDraft.query === null ? asked : rulesDraft.timeRange;
  return { timeRange: timeRange ?? refined?.timeRange ?? null, isUnderstood: asked !== null };
}

/** Turns a model's reply into a draft, taking on trust nothing that code can settle. */
export function verifyReply(
  job: Job,
  model: ModelSettings,
  rulesDraft: Draft,
  reply: QueryReply,
): Draft {
  const { sources } = rulesDraft;
  const refined = reply.followUp || rulesDraft.previousId ? refinable(job) : undefined;
  const findings = {
    engine: 'model' as const,
    model: { name: model.name, promptVersion: PROMPT_VERSION },
    sources,
    previousId: refined?.id ?? null,
    notices: rulesDraft.notices.filter((notice) => notice === RETRIEVAL_NOTICE),
  };

  const clarification = clarificationOf(reply);
  if (clarification) {
    const summary = summarizeClarification(clarification);
    return draftWithoutQuery(job, { ...findings, clarification, summary });
  }
  if (reply.declined !== null || reply.query === null) {
    return draftWithoutQuery(job, { ...findings, summary: reply.declined ?? '' });
  }

  const mended = mendQuery(job.language, reply.query);
  const { query, assumptions } = coverServiceSpellings(mended.query, job.text, refined?.query);
  const grouping = reply.groupBy.length > 0 ? reply.groupBy : rulesDraft.groupBy;
  const { groupBy, rejected } = verifyGrouping(job, grouping);
  const { timeRange, isUnderstood } = chooseTimeRange(job, rulesDraft, refined);
  const timeWords = reply.timeWords === null ? mended.timeFilters : [reply.timeWords];
  const admitted = [...reply.unresolved, ...rejected, ...(isUnderstood ? [] : timeWords)];
  const stillOpen = unresolvedTimeWords(query, rulesDraft).filter(
    (words) => !admitted.some((other) => other.includes(words)),
  );
  const omitted = omittedConditions(query, rulesDraft);
  const cited = keepRetrieved(sources, reply.citations);

  return draftWithQuery(job, query, {
    ...findings,
    intent: reply.intent,
    timeRange,
    groupBy,
    citations: cited.length > 0 ? cited : citeMentions(sources, { query, groupBy }),
    unresolved: distinct([...admitted, ...stillOpen, ...omitted]),
    assumptions: distinct([
      ...inheritAssumptions(refined, query),
      ...assumptions,
      ...reply.assumptions,
    ]),
    notices: [...findings.notices, ...mended.notices, ...describeOmissions(omitted)],
  });
}
