import type { ModelSettings } from '@/lib/settings';
import { hasError, withNotices } from '../draft';
import { refinable } from '../follow-up';
import type { Job } from '../job';
import type { Draft, ProgressEvent } from '../types';
import { streamReply, type Prompt } from './client';
import { ModelFailure } from './failure';
import { generatePrompt, repairPrompt } from './prompts';
import { readJson, readPartialQuery } from './read-json';
import { queryReplySchema } from './replies';
import { verifyReply } from './verify';

interface Attempt {
  /** The reply as the model sent it. */
  text: string;
  draft: Draft;
}

type Ask = (prompt: Prompt) => AsyncGenerator<ProgressEvent, Attempt>;

async function* streamQuery(
  model: ModelSettings,
  prompt: Prompt,
  signal?: AbortSignal,
): AsyncGenerator<ProgressEvent, string> {
  let [text, shown] = ['', ''];
  for await (text of streamReply(model, prompt, signal)) {
    const query = await readPartialQuery(text);
    if (query !== shown) yield { type: 'partial', query };
    shown = query;
  }
  return text;
}

/** Keeps the first attempt when the second fails, or trades its warnings for an error. */
async function* repairOnce(
  ask: Ask,
  prompt: Prompt,
  first: Attempt,
): AsyncGenerator<ProgressEvent, Draft> {
  const asked = 'The model’s first query did not pass the checks, so it was asked to repair it.';
  try {
    const { draft } = yield* ask(repairPrompt(prompt, first.text, first.draft));
    return withNotices(hasError(draft) && !hasError(first.draft) ? first.draft : draft, [asked]);
  } catch (error) {
    if (!(error instanceof ModelFailure)) throw error;
    return withNotices(first.draft, [asked, error.message]);
  }
}

/** Throws a ModelFailure when the rule-based draft is the better answer. */
export async function* generateWithModel(
  job: Job,
  model: ModelSettings,
  rulesDraft: Draft,
): AsyncGenerator<ProgressEvent, Draft> {
  const ask: Ask = async function* (prompt) {
    const text = yield* streamQuery(model, prompt, job.signal);
    return { text, draft: verifyReply(job, model, rulesDraft, readJson(text, queryReplySchema)) };
  };

  const prompt = generatePrompt(rulesDraft, job.catalog, refinable(job));
  const first = yield* ask(prompt);
  if (first.draft.query === null || first.draft.verified) return first.draft;

  const repaired = yield* repairOnce(ask, prompt, first);
  if (hasError(repaired) && rulesDraft.query !== null) {
    throw new ModelFailure('The model’s query had an error that one repair round did not remove.');
  }
  return repaired;
}
