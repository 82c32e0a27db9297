import { logCatalog } from '@/lib/catalog/logs';
import { MAX_QUERY_LENGTH } from '@/lib/languages/search/parse';
import { looksLikeQuery } from '@/lib/languages/registry';
import { chooseLanguage } from './choose-language';
import { citeMentions } from './citations';
import { draftWithQuery, withNotices } from './draft';
import { parseInput } from './input';
import type { AnswerContext, Job } from './job';
import { refuseTooDeep, refuseTooLong } from './limits';
import { explainWithModel } from './model/explain';
import { ModelFailure } from './model/failure';
import { generateWithModel } from './model/generate';
import { answerRequestSchema } from './request';
import { retrieveSources } from './retrieve';
import { draftByRules } from './rules';
import type { AnswerRequest, Draft, ProgressEvent } from './types';

function chooseTask({ task, text }: AnswerRequest): Job['task'] {
  if (task !== 'auto') return task;
  return looksLikeQuery(text.slice(0, MAX_QUERY_LENGTH)) ? 'explain' : 'generate';
}

function acceptRequest(input: AnswerRequest, context: AnswerContext): Job {
  const request = parseInput(answerRequestSchema, input);
  const { text, timeZone = 'UTC' } = request;
  const task = chooseTask(request);
  refuseTooLong(task === 'explain' ? 'query' : 'question', text);
  if (task === 'explain') refuseTooDeep(text);
  const { catalog = logCatalog } = context;
  const language = chooseLanguage(text, catalog, request.language);
  return { ...context, task, text, timeZone, catalog, language };
}

async function groundDraft(job: Job, draft: Draft): Promise<Draft> {
  const { sources, notices } = await retrieveSources(job.retriever, draft);
  return withNotices({ ...draft, sources, citations: citeMentions(sources, draft) }, notices);
}

/** Works out an answer and returns it unsaved. Throws the signal's reason once it is aborted. */
export async function* composeAnswer(
  request: AnswerRequest,
  context: AnswerContext,
): AsyncGenerator<ProgressEvent, Draft> {
  const job = acceptRequest(request, context);
  const isQuestion = job.task === 'generate';
  const draft = await groundDraft(
    job,
    isQuestion ? draftByRules(job) : draftWithQuery(job, job.text),
  );
  job.signal?.throwIfAborted();
  yield { type: 'sources', sources: draft.sources };
  yield { type: 'draft', draft };

  const { model } = job.settings;
  if (!model) return draft;
  try {
    if (isQuestion) return yield* generateWithModel(job, model, draft);
    return await explainWithModel(job, model, draft);
  } catch (error) {
    if (!(error instanceof ModelFailure)) throw error;
    return withNotices(draft, [`${error.message} The rule-based engine answered instead.`]);
  }
}
