import { readFile } from 'node:fs/promises';
import { z } from 'zod';

const questionSchema = z.object({ question: z.string(), pages: z.array(z.string()).min(1) });

export const QUESTION_SETS = ['tuned', 'held-out', 'identifiers'] as const;

/**
 * The questions of a set that have none of their pages in the top five. `search` gives the location
 * of each result's page, in order.
 */
export async function missesOf(
  set: (typeof QUESTION_SETS)[number],
  search: (question: string, limit: number) => Promise<(string | undefined)[]>,
): Promise<{ misses: string[]; recall: number; total: number }> {
  const text = await readFile(new URL(`../evals/docs-${set}.jsonl`, import.meta.url), 'utf8');
  const lines = text.trim().split('\n');
  const misses: string[] = [];
  for (const line of lines) {
    const { question, pages } = questionSchema.parse(JSON.parse(line));
    const found = await search(question, 5);
    const isFound = pages.some((page) => found.some((location) => location?.endsWith(`/${page}`)));
    if (!isFound) misses.push(question);
  }
  return { misses, recall: 1 - misses.length / lines.length, total: lines.length };
}
