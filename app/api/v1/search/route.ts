import { z } from 'zod';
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
});

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route('GET', async (request) => {
  const { searchParams } = new URL(request.url);
  const { q, ...options } = parseInput(schema, Object.fromEntries(searchParams));
  const { retriever } = await getRuntime();
  return { results: await retriever.search(q, options) };
});
