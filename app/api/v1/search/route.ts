import { z } from 'zod';
import { TOPICS } from '@/ingest/types';
import { parseInput } from '@/lib/answer/input';
import { MAX_QUESTION_LENGTH } from '@/lib/answer/limits';
import { textSchema } from '@/lib/answer/request';
import { route } from '@/lib/http/route';
import { getRuntime } from '@/lib/runtime';

const MAX_RESULTS = 50;

const schema = z.object({
  q: textSchema.max(MAX_QUESTION_LENGTH),
  limit: z
    .string()
    .transform(Number)
    .refine(
      (limit) => Number.isInteger(limit) && limit >= 1 && limit <= MAX_RESULTS,
      `must be a whole number from 1 to ${MAX_RESULTS}`,
    )
    .default(10),
  mode: z.enum(['hybrid', 'dense', 'sparse']).default('hybrid'),
  topic: z.array(z.enum(TOPICS)),
  source: z.array(z.string()),
});

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route('GET', async (request) => {
  const { searchParams } = new URL(request.url);
  const listed = (name: string) =>
    searchParams
      .getAll(name)
      .flatMap((list) => list.split(','))
      .filter(Boolean);
  const given = {
    ...Object.fromEntries(searchParams),
    topic: listed('topic'),
    source: listed('source'),
  };
  const { q, topic, source, ...options } = parseInput(schema, given);
  const filter = { topics: topic, sourceIds: source };
  const { retriever } = await getRuntime();
  return { results: await retriever.search(q, { ...options, filter }) };
});
