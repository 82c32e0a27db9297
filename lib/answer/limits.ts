import { BassetError } from '@/lib/errors';
import { MAX_QUERY_LENGTH, parse } from '@/lib/languages/search/parse';

export const MAX_QUESTION_LENGTH = 2_000;
export const MAX_COMMENT_LENGTH = 2_000;

const MAX_LENGTH = { question: MAX_QUESTION_LENGTH, query: MAX_QUERY_LENGTH };

export const formatCount = (count: number) => count.toLocaleString('en-US');

export function refuseTooLong(kind: keyof typeof MAX_LENGTH, text: string): void {
  if (text.length <= MAX_LENGTH[kind]) return;
  const [length, limit] = [formatCount(text.length), formatCount(MAX_LENGTH[kind])];
  throw new BassetError(
    'too_large',
    `This ${kind} has ${length} characters. The limit is ${limit}.`,
  );
}

export function refuseTooDeep(query: string): void {
  const problem = parse(query).problems.find(({ rule }) => rule === 'too-deep');
  if (problem) throw new BassetError('invalid_request', problem.message);
}
