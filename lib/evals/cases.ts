import { readFile } from 'node:fs/promises';
import { z } from 'zod';
import { LANGUAGE_IDS } from '@/lib/languages/types';

const caseSchema = z.object({
  language: z.enum(LANGUAGE_IDS),
  question: z.string().min(1),
  /** Any query that selects the same events as one of these is right. */
  accept: z.array(z.string()).min(1),
});

export type EvalCase = z.infer<typeof caseSchema>;

/** Reads one of the built-in sets, which are JSON Lines files. */
export async function readCases(path: string): Promise<EvalCase[]> {
  const lines = (await readFile(path, 'utf8')).split('\n').filter((line) => line.trim() !== '');
  return lines.map((line) => caseSchema.parse(JSON.parse(line)));
}
