import { IANAZone } from 'luxon';
import { z } from 'zod';
import { LANGUAGE_IDS } from '@/lib/languages/types';
import { optional } from './input';
import type { AnswerRequest } from './types';

/** Never trimmed, as diagnostics count their positions from its first character. */
export const textSchema = z.string().regex(/[^\s\p{Cf}\p{Cc}]/u, 'must not be empty');

const timeZoneSchema = z
  .string()
  .refine((name) => IANAZone.isValidZone(name), 'must be an IANA name, such as Europe/Paris');

export const answerRequestSchema = z.object({
  task: z.enum(['generate', 'explain', 'auto']),
  text: textSchema,
  language: optional(z.enum(LANGUAGE_IDS)),
  timeZone: optional(timeZoneSchema),
  previousId: optional(z.string()),
}) satisfies z.ZodType<AnswerRequest>;
