import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

export interface EmbeddingRequest {
  model: string;
  input: string[];
  headers: IncomingHttpHeaders;
}

export interface Override {
  status?: number;
  headers?: Record<string, string>;
  body?: unknown;
}

/** Gives a reply in place of the usual one, or nothing to let the usual one go out. */
export type Interceptor = (
  request: EmbeddingRequest,
) => Override | undefined | Promise<Override | undefined>;

const SYNONYMS = new Map([['sluggish', 'slow']]);
/** Longer vectors repeat themselves, so that the server's own work stays out of a benchmark. */
const PERIOD = 64;

/** A sum of one pseudo-random vector a word, so that texts which share words are close. */
export function wordVector(text: string, dimensions: number, model = ''): number[] {
  const vector = new Array<number>(Math.min(dimensions, PERIOD)).fill(0);
  for (const word of text.toLowerCase().match(/\w+/g) ?? ['']) {
    let state = 1;
    for (const byte of Buffer.from(model + (SYNONYMS.get(word) ?? word))) {
      state = (state * 31 + byte) % 2147483647;
    }
    for (let at = 0; at < vector.length; at++) {
      state = (state * 48271) % 2147483647;
      vector[at] = (vector[at] ?? 0) + state / 2147483647 - 0.5;
    }
  }
  const rounded = vector.map((value) => Math.round(value * 1e8) / 1e8);
  return Array.from({ length: dimensions }, (_, at) => rounded[at % PERIOD] ?? 0);
}

/** OpenAI's limits, counting the worst case of one token a byte. */
function breaksLimits(input: string[]): boolean {
  const sizes = input.map((text) => Buffer.byteLength(text));
  const total = sizes.reduce((sum, size) => sum + size, 0);
  return sizes.length > 2048 || total > 300_000 || sizes.some((size) => !size || size > 8192);
}

/** An OpenAI-compatible embeddings route on loopback. Each model name gives other vectors. */
export async function startEmbeddingServer({ dimensions = 64, latencyMs = 0 } = {}) {
  const requests: EmbeddingRequest[] = [];
  const load = { now: 0, peak: 0 };
  let interceptor: Interceptor | undefined;

  function usualReply({ model, input }: EmbeddingRequest): Override {
    if (breaksLimits(input)) return { status: 400 };
    const data = input.map((text, index) => ({
      index,
      embedding: wordVector(text, dimensions, model),
    }));
    return { body: { object: 'list', model, data } };
  }

  const server = createServer((incoming, response) => {
    const answer = async () => {
      const given = (await json(incoming)) as EmbeddingRequest;
      const request = { ...given, input: [given.input].flat(), headers: incoming.headers };
      requests.push(request);
      load.peak = Math.max(load.peak, ++load.now);
      const latency = sleep(latencyMs);
      const reply = (await interceptor?.(request)) ?? usualReply(request);
      const { status = 200, headers, body = { error: { message: 'Refused.' } } } = reply;
      const text = typeof body === 'string' ? body : JSON.stringify(body);
      await latency;
      load.now--;
      response.writeHead(status, { 'Content-Type': 'application/json', ...headers }).end(text);
    };
    if (incoming.url === '/v1/embeddings') answer().catch(() => response.destroy());
    else response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    /** The value for OPENAI_BASE_URL. */
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`,
    requests,
    /** How many requests are open at once. */
    load,
    /** The texts received since the last call. */
    takeInputs: () => requests.splice(0).flatMap(({ input }) => input),
    intercept(next?: Interceptor) {
      interceptor = next;
    },
    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}
