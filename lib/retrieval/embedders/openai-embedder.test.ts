import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { startEmbeddingServer, wordVector } from '@/test/embedding-server';
import { OpenAiEmbedder } from './openai-embedder';
import { requestedDelay } from './openai-failure';
import { APICallError } from 'ai';

let server, embedder;
beforeEach(async () => {
  server = await startEmbeddingServer({ dimensions: 4 });
  embedder = new OpenAiEmbedder({ model: 'm', apiKey: 'secret', baseUrl: server.url });
});
afterEach(() => Promise.all([embedder.close(), server.close()]));

const vectorsOf = (texts) => texts.map((text) => Float32Array.from(wordVector(text, 4, 'm')));
const sizes = () => server.requests.map(({ input }) => input.length);
const numbered = (count, tail = '') => Array.from({ length: count }, (_, at) => `${at}${tail}`);

it('sends the key and the model, and no `dimensions`', async () => {
  await embedder.embedQuery('a');
  expect(server.requests).toMatchObject([
    { model: 'm', headers: { authorization: 'Bearer secret' } },
  ]);
  expect(server.requests[0]).not.toHaveProperty('dimensions');
});

it('splits by count', async () => {
  const texts = numbered(2050);
  expect(await embedder.embedDocuments(texts)).toEqual(vectorsOf(texts));
  expect(sizes()).toEqual([2048, 2]);
});

it('splits by tokens, and cuts a long text between characters', async () => {
  await embedder.embedDocuments(numbered(40, 'ロ'.repeat(9000)));
  expect(sizes()).toEqual([36, 4]);
  expect(server.takeInputs().join()).toMatch(/^[\dロ,]+$/);
});

it('sends no empty string', async () => {
  expect(await embedder.embedDocuments(['', ' \n'])).toHaveLength(2);
  expect(sizes()).toEqual([2]);
});

it('orders vectors by their index', async () => {
  const data = [1, 0].map((index) => ({ index, embedding: [index + 1] }));
  server.intercept(() => ({ body: { data } }));
  expect(await embedder.embedDocuments(['a', 'b'])).toEqual([
    Float32Array.of(1),
    Float32Array.of(2),
  ]);
});

it('fits a server with lower limits', async () => {
  server.intercept(({ input }) =>
    input.length > 2 || input.some((text) => text.length > 600) ? { status: 413 } : undefined,
  );
  const texts = ['a', 'b', 'c', 'x'.repeat(2000), 'e'];
  expect(await embedder.embedDocuments(texts)).toEqual(vectorsOf(texts.with(3, 'x'.repeat(500))));
});

it('gives null for a text that is refused, and vectors for the rest', async () => {
  server.intercept(({ input }) => (input.join().includes('bad') ? { status: 400 } : undefined));
  const [a, c] = vectorsOf(['a', 'c']);
  expect(await embedder.embedDocuments(['a', 'bad '.repeat(300), 'c'])).toEqual([a, null, c]);
});

it('does not blame a text for a refusal that passes', async () => {
  server.intercept(() => (server.requests.length === 1 ? { status: 400 } : undefined));
  expect(await embedder.embedDocuments(['a'])).toEqual(vectorsOf(['a']));
});

it.each([429, 503])('tries again after a %i', async (status) => {
  server.intercept(() => (server.requests.length === 1 ? { status } : undefined));
  expect(await embedder.embedDocuments(['a'])).toEqual(vectorsOf(['a']));
});

it('holds back every request for the time of a Retry-After', async () => {
  server.intercept(() => ({ status: 429, headers: { 'Retry-After': '600' } }));
  await expect(embedder.embedQuery('a')).rejects.toThrow('rate limit');
  server.intercept();
  await expect(embedder.embedQuery('b')).rejects.toThrow('pause');
  const waiting = expect(embedder.embedDocuments(['c'])).rejects.toThrow();

  const later = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 600_000);
  await embedder.embedQuery('d').finally(() => later.mockRestore());
  await embedder.close();
  await waiting;
  expect(server.takeInputs()).toEqual(['a', 'd']);
});

it.each([
  ['1.5', 1500],
  ['Thu, 01 Jan 1970 00:00:00 GMT', 0],
  ['Fri, 01 Jan 2100 00:00:00 GMT', 3_600_000],
  ['soon', null],
])('reads Retry-After: %s', (header, ms) => {
  expect(requestedDelay(new APICallError({ responseHeaders: { 'retry-after': header } }))).toBe(ms);
});

it.each([
  [401, 'Wrong key: secret', 1],
  [429, 'insufficient_quota', 1],
  [400, 'Unknown model', 3],
  [500, 'Crashed', 3],
])('gives up on a %i, without quoting the server', async (status, message, tries) => {
  server.intercept(() => ({ status, body: { error: { message } } }));
  const error = await embedder.embedDocuments(['a', 'b']).catch((reason) => reason);
  expect(error.message).toContain(`HTTP ${status}`);
  expect(error.message).not.toContain(message);
  expect(server.requests).toHaveLength(tries);
});
