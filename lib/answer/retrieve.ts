import { BUILTIN_SOURCE_ID } from '@/lib/retrieval/builtin-source-id';
import type { Retriever, Source } from '@/lib/retrieval/types';
import { fieldsOf } from './fields';
import { MAX_QUESTION_LENGTH } from './limits';
import { isAboutAnotherProduct } from './other-product';
import type { Draft } from './types';

const SOURCE_COUNT = 6;
/** The handbook and the catalog are about writing queries. Most ingested pages are about setup. */
const BUILTIN_COUNT = 4;
/** An ingested page takes one of the other places only from this high in a search of everything. */
const OVERALL_DEPTH = 3;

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
    return { sources: await gather(retriever, search.trim(), draft), notices: [] };
  } catch (error) {
    console.error('The documentation search failed.', error);
    return { sources: [], notices: [RETRIEVAL_NOTICE] };
  }
}

async function gather(retriever: Retriever, text: string, draft: Draft): Promise<Source[]> {
  const filter = { sourceIds: [BUILTIN_SOURCE_ID] };
  // In turn, so that the text is embedded once.
  const builtin = await retriever.search(text, { limit: 2 * SOURCE_COUNT, filter });
  const overall = await retriever.search(text, { limit: OVERALL_DEPTH });
  const fits = (source: Source) => !isAboutAnotherProduct(source, `${text} ${draft.query ?? ''}`);
  const fitting = builtin.filter(fits);
  const all = [...fitting.slice(0, BUILTIN_COUNT), ...overall.filter(fits), ...fitting, ...builtin];
  return all
    .filter(({ id }, at) => all.findIndex((source) => source.id === id) === at)
    .slice(0, SOURCE_COUNT);
}
