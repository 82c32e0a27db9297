import type { ModelSettings } from '@/lib/settings';
import { keepRetrieved } from '../citations';
import type { Job } from '../job';
import type { Draft } from '../types';
import { streamReply } from './client';
import { PROMPT_VERSION } from './instructions';
import { explainPrompt } from './prompts';
import { readJson } from './read-json';
import { intentReplySchema } from './replies';

/** Adds intent and citations. The query and its reading are not the model's to change. */
export async function explainWithModel(
  job: Job,
  model: ModelSettings,
  draft: Draft,
): Promise<Draft> {
  let text = '';
  for await (const soFar of streamReply(model, explainPrompt(draft, job.catalog), job.signal))
    text = soFar;
  const { intent, citations } = readJson(text, intentReplySchema);
  return {
    ...draft,
    engine: 'model',
    model: { name: model.name, promptVersion: PROMPT_VERSION },
    intent,
    citations: keepRetrieved(draft.sources, [...citations, ...draft.citations]),
  };
}
