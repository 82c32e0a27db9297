import type { Retriever, Source } from '@/lib/retrieval/types';
import { fieldsOf } from './fields';
import { MAX_QUESTION_LENGTH } from './limits';
import type { Draft } from './types';

const SOURCE_COUNT = 6;

export const RETRIEVAL_NOTICE =
  'The documentation could not be searched, so this answer has no sources.';

/** Documentation for the request's words and the draft's fields. An answer can do without it. */
export async function retrieveSources(
  retriever: Retriever,
  draft: Draft,
): Promise<{ sources: Source[]; notices: string[] }> {
  const fields = fieldsOf(draft).join(' ');
  const subject = draft.task === 'explain' ? `${draft.summary} ${draft.input}` : draft.input;
  const search = [subject, fields].map((text) => text.slice(0, MAX_QUESTION_LENGTH)).join(' ');
  try {
    return { sources: await retriever.search(search.trim(), { limit: SOURCE_COUNT }), notices: [] };
  } catch (error) {
    console.error('The documentation search failed.', error);
    return { sources: [], notices: [RETRIEVAL_NOTICE] };
  }
}
