import { parsePartialJson } from 'ai';
import type { z } from 'zod';
import { ModelFailure } from './failure';

const MAX_CANDIDATES = 20;
const OBJECT_START = /\{\s*"/g;
const STRING_OR_BRACE = /"(?:[^"\\]|\\[^])*"?|[{}]/g;

/** Reasoning models on some servers think aloud first, and quote JSON as they do. */
function withoutThinking(reply: string): string {
  return reply.replace(/^\s*<think>[^]*?(<\/think>|$)/, '');
}

function parseObjectAtStart(text: string): unknown {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(STRING_OR_BRACE)) {
    if (token === '{') depth++;
    if (token !== '}' || --depth > 0) continue;
    try {
      return JSON.parse(text.slice(0, index + 1));
    } catch {
      break;
    }
  }
  return undefined;
}

/** The first object in a reply that fits the schema, whatever fences or prose surround it. */
export function readJson<Schema extends z.ZodType>(reply: string, schema: Schema) {
  const text = withoutThinking(reply);
  for (const { index } of [...text.matchAll(OBJECT_START)].slice(0, MAX_CANDIDATES)) {
    const result = schema.safeParse(parseObjectAtStart(text.slice(index)));
    if (result.success) return result.data;
  }
  throw new ModelFailure('The model’s reply was not in the form asked for.');
}

/** As much of the `query` field as has arrived. */
export async function readPartialQuery(reply: string): Promise<string> {
  const [, literal] =
    /"query"\s*:\s*("(?:[^"\\]|\\u\w{4}|\\[^u])*)/.exec(withoutThinking(reply)) ?? [];
  const { value } = await parsePartialJson(literal);
  return typeof value === 'string' ? value : '';
}
