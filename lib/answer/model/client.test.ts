import { afterAll, describe, expect, it } from 'vitest';
import {
  breaksOff,
  completes,
  fails,
  says,
  sendsRaw,
  stalls,
  startModelServer,
} from '@/test/model-server';
import { streamReply } from './client';
import { queryReplySchema } from './replies';

const server = await startModelServer();
afterAll(() => server.close());

const KEY = 'sk-test-0123456789';
const prompt = {
  system: 'Be exact.',
  messages: [{ role: 'user' as const, content: 'errors' }],
  format: queryReplySchema,
};
const settingsWith = (changes = {}) => ({
  name: 'test-model',
  apiKey: KEY,
  baseUrl: server.url,
  timeoutMs: 30_000,
  ...changes,
});

async function ask(settings = settingsWith()) {
  const texts = [];
  for await (const text of streamReply(settings, prompt)) texts.push(text);
  return texts;
}

describe('streamReply', () => {
  it('streams a chat completion as it grows', async () => {
    server.script(says('twelve chars, and more'));
    expect((await ask()).filter(Boolean)).toEqual(['twelve chars', 'twelve chars, and more']);
    expect(server.requests).toMatchObject([
      {
        path: '/v1/chat/completions',
        headers: { authorization: `Bearer ${KEY}` },
        body: { model: 'test-model', stream: true },
      },
    ]);
    expect(await server.requests[0].hungUp).toBe(false);
  });

  it('asks for a schema that strict mode takes: closed objects, every field required', async () => {
    server.script(says('{}'));
    await ask();
    const { schema, strict } = server.requests[0].body.response_format.json_schema;
    expect(strict).toBe(true);
    expect(Object.keys(schema.properties)[0]).toBe('query');
    for (const object of [schema, schema.properties.clarification.anyOf[0]]) {
      expect(object.required).toEqual(Object.keys(object.properties));
      expect(object.additionalProperties).toBe(false);
    }
  });

  it('works with a server that takes no key', async () => {
    server.script(says('fine'));
    expect((await ask(settingsWith({ apiKey: null }))).at(-1)).toBe('fine');
  });

  it.each([
    [400, 'Unknown parameter.'],
    [422, 'Unprocessable.'],
    [500, 'response_format type must be text or json_object'],
  ])('drops response_format after a %i, and from then on', async (status, message) => {
    const settings = settingsWith();
    server.script(fails(status, message), says('one'), says('two'));
    expect([(await ask(settings)).at(-1), (await ask(settings)).at(-1)]).toEqual(['one', 'two']);
    const formats = server.requests.map(({ body }) => 'response_format' in body);
    expect(formats).toEqual([true, false, false]);
  });

  it('keeps response_format when dropping it did not help', async () => {
    const settings = settingsWith();
    server.script(fails(400), fails(400), says('fine'));
    await expect(ask(settings)).rejects.toThrow('HTTP 400');
    await ask(settings);
    expect(server.requests[2].body).toHaveProperty('response_format');
  });

  it.each([
    ['a bad key', fails(401, `Incorrect API key: ${KEY}`), 'refused the key (HTTP 401)'],
    ['an unknown model', fails(404, `No such model for ${KEY}`), 'not found (HTTP 404)'],
    ['an unknown route', fails(404, `Cannot POST ${KEY}`), 'no `/chat/completions` route'],
    ['a token limit', completes('status:error env:pr', 'length'), 'cut off'],
    ['a rate limit', fails(429, KEY), 'rate limit or quota (HTTP 429)'],
    ['an outage', fails(503, KEY), 'failed (HTTP 503)'],
    ['a dropped connection', breaksOff('{"query":"sta'), 'broke off'],
    ['events that are not JSON', sendsRaw(`data: ${KEY}\n\n`), 'could not be read'],
    ['an endless reply', says('x'.repeat(51_000)), 'ran too long'],
  ])('reports %s after one request, in its own words', async (_name, reply, expected) => {
    server.script(reply);
    const failure = await ask().catch((error) => error);
    expect(failure).toMatchObject({ name: 'ModelFailure' });
    expect(failure.message).toContain(expected);
    expect(failure.message).not.toContain(KEY);
    expect(server.requests).toHaveLength(1);
  });

  it('reports a server that is down', async () => {
    const stopped = await startModelServer();
    await stopped.close();
    await expect(ask(settingsWith({ baseUrl: stopped.url }))).rejects.toThrow('not be reached');
  });

  it.each([
    ['before the headers', stalls()],
    ['in the middle', stalls('{"query":"sta')],
    ['by dribbling', says('x'.repeat(10_000), { pauseMs: 100 })],
  ])('hangs up on a server that stalls %s', async (_name, reply) => {
    server.script(reply);
    await expect(ask(settingsWith({ timeoutMs: 1000 }))).rejects.toThrow('not finish within 1 s');
    expect(await server.requests[0].hungUp).toBe(true);
  });

  it('hangs up when the reader leaves', async () => {
    server.script(stalls('start'));
    for await (const text of streamReply(settingsWith({ timeoutMs: 600_000 }), prompt)) {
      if (text) break;
    }
    expect(await server.requests[0].hungUp).toBe(true);
  });
});
