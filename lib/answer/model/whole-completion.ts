import { z } from 'zod';

const MAX_BODY_LENGTH = 1_000_000;

const completionSchema = z.object({
  choices: z.array(
    z.object({
      message: z.object({ content: z.string() }),
      finish_reason: z.string().nullish(),
    }),
  ),
});

/** A whole completion as a stream of one chunk. Anything else stays as it is. */
function asEvents(body: string): string {
  try {
    const choices = completionSchema
      .parse(JSON.parse(body))
      .choices.slice(0, 1)
      .map(({ message, finish_reason }) => ({
        index: 0,
        delta: message,
        finish_reason: finish_reason ?? 'stop',
      }));
    return `data: ${JSON.stringify({ choices })}\n\ndata: [DONE]\n\n`;
  } catch {
    return body;
  }
}

/** Some servers ignore `stream: true` and send one JSON body, in which the provider sees no text. */
export const fetchAsStream: typeof fetch = async (input, init) => {
  const response = await fetch(input, init);
  const isJson = /^application\/json\b/i.test(response.headers.get('Content-Type') ?? '');
  if (!response.ok || !response.body || !isJson) return response;

  let body = '';
  const gather = new TransformStream<string, string>({
    transform(piece) {
      body += piece;
      if (body.length > MAX_BODY_LENGTH) throw new RangeError('The body is too long.');
    },
    flush: (controller) => controller.enqueue(asEvents(body)),
  });
  const events = response.body
    .pipeThrough(new TextDecoderStream())
    .pipeThrough(gather)
    .pipeThrough(new TextEncoderStream());
  return new Response(events, { headers: { 'Content-Type': 'text/event-stream' } });
};
