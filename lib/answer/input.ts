import { z } from 'zod';
import { BassetError } from '@/lib/errors';
import { formatCount } from './limits';

/** Many clients send null for a field that they leave out. */
export function optional<Schema extends z.ZodType>(schema: Schema) {
  return schema
    .nullable()
    .transform((value) => value ?? undefined)
    .optional();
}

/** Words each problem as the end of a sentence that starts with the field's name. */
const describeIssue: z.core.$ZodErrorMap = (issue) => {
  if (issue.input === undefined) return 'is required';
  switch (issue.code) {
    case 'invalid_type': {
      const expected = issue.expected === 'record' ? 'object' : issue.expected;
      return `must be ${/^[aeiou]/.test(expected) ? 'an' : 'a'} ${expected}`;
    }
    case 'invalid_value':
      return `must be one of ${issue.values.map(String).join(', ')}`;
    case 'too_big':
      return `has more than ${formatCount(Number(issue.maximum))} ${issue.origin === 'array' ? 'items' : 'characters'}`;
    default:
      return 'is not valid';
  }
};

const MAX_ISSUES_NAMED = 3;

/** The value as the schema reads it, or a BassetError that names the fields at fault. */
export function parseInput<Schema extends z.ZodType>(schema: Schema, value: unknown) {
  const result = schema.safeParse(value, { error: describeIssue });
  if (result.success) return result.data;

  const { issues } = result.error;
  const sentences = issues.slice(0, MAX_ISSUES_NAMED).map(({ path, message }) => {
    const subject = path.length > 0 ? `\`${z.core.toDotPath(path)}\`` : 'The request';
    return `${subject} ${message}.`;
  });
  const isTooLarge = issues.some(({ code }) => code === 'too_big');
  throw new BassetError(isTooLarge ? 'too_large' : 'invalid_request', sentences.join(' '));
}
