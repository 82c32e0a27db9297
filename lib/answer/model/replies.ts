import { z } from 'zod';

// A server that enforces a schema gets these with every field required. One that does not may
// leave fields out, or put null, false or a lone string in their place.
const text = z.preprocess((value) => {
  if (typeof value === 'string') return value.trim() || null;
  return value === undefined || value === false ? null : value;
}, z.string().nullable());

const list = z.preprocess(
  (value) => [value].flat().filter((item) => typeof item === 'string' && item.trim() !== ''),
  z.array(z.string()),
);

const flag = z.preprocess((value) => value === true, z.boolean());

const clarification = z.object({ question: text, options: list }).nullable();

export const queryReplySchema = z
  .object({
    // First, so that it is the first to stream.
    query: text,
    intent: text,
    groupBy: list,
    timeWords: text,
    followUp: flag,
    assumptions: list,
    unresolved: list,
    citations: list,
    clarification: z.preprocess(
      (value) => (typeof value === 'object' ? value : null),
      clarification,
    ),
    declined: text,
  })
  .refine((reply) => reply.query ?? reply.declined ?? clarificationOf(reply));

export type QueryReply = z.infer<typeof queryReplySchema>;

/** A question counts only with options to pick from. */
export function clarificationOf(reply: { clarification: z.infer<typeof clarification> }) {
  const { question, options = [] } = reply.clarification ?? {};
  return question && options.length > 0 ? { question, options } : null;
}

export const intentReplySchema = z
  .object({ intent: text, citations: list })
  .refine(({ intent }) => intent);
