import { afterAll, describe, expect, it, vi } from 'vitest';
import { listAnswers } from '@/lib/db/answers';
import { collect, servicesWith } from '@/test/answer-services';
import { openTestDatabase } from '@/test/database';
import { fails, says, sendsRaw, stalls, startModelServer } from '@/test/model-server';
import { finalAnswer, streamAnswer } from '../answer';
import { PROMPT_VERSION } from './instructions';

const { db, close } = await openTestDatabase();
const server = await startModelServer();
afterAll(() => Promise.all([close(), server.close()]));

const KEY = 'sk-test-0123456789';
const env = { OPENAI_BASE_URL: server.url, OPENAI_API_KEY: KEY, BASSET_MODEL: 'test-model' };
const services = servicesWith(db, env);

/** Code has no fix for either. */
const [WITH_ERROR, WITH_WARNING] = [
  'status:error env:',
  '@http.status_code:404 -@http.status_code:404',
];

async function ask(request, ...replies) {
  server.script(...replies.map((reply) => (typeof reply === 'function' ? reply : says(reply))));
  const fields = typeof request === 'string' ? { text: request } : request;
  return (await collect({ task: 'generate', ...fields }, services)).answer;
}

describe('a usable reply', () => {
  it('streams after the draft, and cites only what was retrieved', async () => {
    const query = 'status:error @duration:>2000000000';
    server.script(
      says({ query, intent: 'Find slow failures.', citations: ['made-up', 'latency'] }),
    );
    const { events, answer } = await collect({ task: 'generate', text: 'errors' }, services);
    expect(events.map(({ type }) => type).join()).toMatch(/^sources,draft,(partial,){2,}answer$/);
    expect(events[1].draft).toMatchObject({ engine: 'rules', query: 'status:error' });
    expect(events.at(-2).query).toBe(query);
    expect(answer).toMatchObject({
      engine: 'model',
      model: { name: 'test-model', promptVersion: PROMPT_VERSION },
      query,
      verified: true,
      intent: 'Find slow failures.',
      citations: ['latency'],
      notices: [],
    });
    expect(answer.summary).toMatch(/2 s/);
  });

  it('has its plain mistakes fixed in code, with a notice each and no second call', async () => {
    const answer = await ask('errors', { query: '@status:error @http.status_code:5xx' });
    expect(answer.query).toBe('status:error @http.status_code:[500 TO 599]');
    expect([answer.verified, answer.notices.length, server.requests.length]).toEqual([true, 2, 1]);
  });

  it('loses its time filter to the range that code worked out', async () => {
    const answer = await ask('errors in the last 15 minutes', {
      query: 'status:error @timestamp:>now-1h',
      timeRange: { from: '2001-01-01T00:00:00Z', to: '2002-01-01T00:00:00Z' },
    });
    expect(answer).toMatchObject({ query: 'status:error', unresolved: [] });
    expect(Date.parse(answer.timeRange.to) - Date.parse(answer.timeRange.from)).toBe(900_000);
    expect(answer.notices).toContainEqual(expect.stringContaining('Removed `@timestamp:>now-1h`'));
  });

  it('reports a time that code cannot work out', async () => {
    const timeWords = 'since the deploy';
    const answer = await ask(`errors ${timeWords}`, { query: 'status:error', timeWords });
    expect(answer).toMatchObject({ timeRange: null, unresolved: [timeWords] });
  });

  it('covers both spellings of a service that it guessed', async () => {
    expect(
      await ask('errors from the payment service', { query: 'service:payment' }),
    ).toMatchObject({
      query: 'service:(payment OR payment-service)',
      assumptions: [expect.stringContaining('both spellings')],
    });
  });

  it('has its grouping checked and linked', async () => {
    const answer = await ask('errors', {
      query: 'status:error',
      groupBy: ['@service', 'count(*)'],
    });
    expect(answer).toMatchObject({ groupBy: ['service'], unresolved: ['count(*)'] });
    expect(new URL(answer.link).searchParams.get('agg_q')).toBe('service');
  });

  it('can refine the previous answer', async () => {
    const first = await ask('errors yesterday', { query: 'status:error' });
    const request = { text: 'narrow that to the live site', previousId: first.id };
    const second = await ask(request, { query: 'status:error env:prod', followUp: true });
    expect(server.requests[0].body.messages[1].content).toContain(
      '<previous>\n{"query":"status:error"',
    );
    expect(first.timeRange).not.toBeNull();
    expect(second).toMatchObject({ previousId: first.id, timeRange: first.timeRange });
  });

  it('can ask back, or decline', async () => {
    const none = { engine: 'model', query: null, link: null, verified: false };
    const clarification = { question: 'Which?', options: ['error logs', '5xx responses'] };
    expect(await ask('errors', { clarification })).toMatchObject({ ...none, clarification });
    expect(await ask('errors', { declined: 'No.' })).toMatchObject({ ...none, summary: 'No.' });
  });

  it('adds only intent and citations to an explanation', async () => {
    const request = { task: 'explain' as const, text: ' @duration:>2' };
    const reply = {
      intent: 'Find slow work.',
      citations: ['archives', 'x'],
      query: 'a',
      summary: 'b',
    };
    const { query, summary, parts, diagnostics } = (await collect(request, servicesWith(db)))
      .answer;
    expect(await ask(request, reply)).toMatchObject({
      ...{ query, summary, parts, diagnostics, verified: false },
      ...{ engine: 'model', intent: 'Find slow work.', citations: ['latency', 'archives'] },
    });
  });
});

describe('the repair round', () => {
  it('sends the diagnostics, and takes the repaired query', async () => {
    const answer = await ask('errors', { query: WITH_ERROR }, { query: 'status:error env:prod' });
    expect(answer).toMatchObject({
      engine: 'model',
      query: 'status:error env:prod',
      verified: true,
    });
    expect(answer.notices).toEqual([expect.stringContaining('repair')]);
    expect(server.requests[1].body.messages.slice(2)).toEqual([
      { role: 'assistant', content: JSON.stringify({ query: WITH_ERROR }) },
      { role: 'user', content: expect.stringContaining('`env:` has no value') },
    ]);
  });

  const [error, warning] = [{ query: WITH_ERROR }, { query: WITH_WARNING }];
  const rules = { engine: 'rules', query: 'status:error', verified: true };
  const flagged = { engine: 'model', query: WITH_WARNING, verified: false };
  it.each([
    ['an error twice', error, error, rules],
    ['an error, then a failure', error, fails(429), rules],
    ['an error, then a warning', error, warning, flagged],
    ['a warning twice', warning, warning, flagged],
    ['a warning, then an error', warning, error, flagged],
    ['a warning, then a failure', warning, says('Sorry.'), flagged],
  ])('happens once after %s', async (_name, first, second, expected) => {
    expect(await ask('errors', first, second, { query: 'a' })).toMatchObject(expected);
    expect(server.requests).toHaveLength(2);
  });

  it('shows the error, unverified and unlinked, when the rules have no query', async () => {
    const answer = await ask('slow requests', error, error);
    expect(answer).toMatchObject({
      engine: 'model',
      query: WITH_ERROR,
      verified: false,
      link: null,
    });
  });
});

describe('a model that fails', () => {
  it.each([
    ['a 429', fails(429, KEY), 'rate limit'],
    ['a 401 that repeats the key', fails(401, KEY), 'refused the key'],
    ['prose', says('I would look for errors.'), 'not in the form'],
    ['cut-off JSON', says('{"query":"status:wa'), 'not in the form'],
    ['a web page', sendsRaw('<html>Sign in</html>', 'text/html'), 'The model’s reply'],
    ['a stall', stalls('{"query":"status:wa'), 'did not finish'],
  ])('leaves the rules to answer after %s', async (_name, reply, reason) => {
    const impatient = servicesWith(db, { ...env, BASSET_MODEL_TIMEOUT_MS: '1500' });
    for (const request of [
      { task: 'generate', text: 'errors' },
      { task: 'explain', text: 'status:error' },
    ] as const) {
      server.script(reply);
      const { answer } = await collect(request, impatient);
      expect(answer).toMatchObject({ engine: 'rules', model: null, query: 'status:error' });
      expect(answer.notices).toEqual([expect.stringContaining(reason)]);
      expect(JSON.stringify(answer)).not.toContain(KEY);
    }
  });

  it.each([
    ['the first call', [stalls('{"query":"sta')]],
    ['the repair', [says({ query: WITH_WARNING }), stalls()]],
  ])('is hung up on, with nothing saved, by an abort during %s', async (_name, replies) => {
    const [before, stop] = [await listAnswers(db, { limit: 1 }), new AbortController()];
    const patient = servicesWith(db, { ...env, BASSET_MODEL_TIMEOUT_MS: '600000' });
    server.script(...replies);
    const outcome = finalAnswer(
      streamAnswer({ task: 'generate', text: 'errors' }, patient, stop.signal),
    ).catch((error) => error);
    await vi.waitUntil(() => server.requests.length === replies.length, 30_000);
    stop.abort();
    expect(await outcome).toMatchObject({ name: 'AbortError' });
    expect(await server.requests.at(-1).hungUp).toBe(true);
    expect(await listAnswers(db, { limit: 1 })).toEqual(before);
  });
});
