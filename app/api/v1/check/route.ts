import { checkText } from '@/lib/answer/check';
import { answerRequestSchema } from '@/lib/answer/request';
import { readBody } from '@/lib/http/body';
import { route } from '@/lib/http/route';

const schema = answerRequestSchema.pick({ text: true, language: true });

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route('POST', async (request) => {
  const { text, language } = await readBody(request, schema);
  return checkText(text, language);
});
