import { parsePartialJson } from 'ai';
import type { z } from 'zod';

const MAX_CANDIDATES = 20;
const OBJECT_START = /\{\s*"/g;
const STRING_OR_BRACE = /"(?:[^"\\]|\\[^])*"?|[{}]/g;

/** Reasoning models on some servers think aloud first, and quote JSON as they do. */
export function withoutThinking(reply: string): string {
  return reply.replace(/^\s*<think>[^]*?(<\/think>|$)/, '');
}

function parseObjectAtStart(text: string): object | undefined {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(STRING_OR_BRACE)) {
    if (token === '{') depth++;
    if (token !== '}' || --depth > 0) continue;
    try {
      return JSON.parse(text.slice(0, index + 1)) as object;
    } catch {
      break;
    }
  }
  return undefined;
}

/** The objects in a reply, whatever fences or prose surround them. */
export function objectsIn(reply: string): object[] {
  const text = withoutThinking(reply);
  return [...text.matchAll(OBJECT_START)]
    .slice(0, MAX_CANDIDATES)
    .flatMap(({ index }) => parseObjectAtStart(text.slice(index)) ?? []);
}

/** The first object in a reply that fits the schema. */
export function readJson<Schema extends z.ZodType>(reply: string, schema: Schema) {
  for (const object of objectsIn(reply)) {
    const result = schema.safeParse(object);
    if (result.success) return result.data;
  }
  return null;
}

/** As much of the `query` field as has arrived. */
export async function readPartialQuery(reply: string): Promise<string> {
  const [, literal] =
    /"query"\s*:\s*("(?:[^"\\]|\\u\w{4}|\\[^u])*)/.exec(withoutThinking(reply)) ?? [];
  const { value } = await parsePartialJson(literal);
  return typeof value === 'string' ? value : '';
}
