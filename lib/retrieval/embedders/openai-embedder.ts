import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { createOpenAI, type OpenAIProvider } from '@ai-sdk/openai';
import { z } from 'zod';
import type { DenseSettings } from '@/lib/settings';
import type { DenseEmbedder } from './embedder';
import { describeFailure, mayBeTooLarge, requestedDelay, retryDelay } from './openai-failure';
import { toInput, toRequests } from './openai-limits';

const REQUEST_TIMEOUT_MS = 120_000;
/** Any model takes this many bytes, so a refusal of them is not about length. */
const SHORT_INPUT = 256;
const HARMLESS_TEXT = 'Any model can read this sentence. '.repeat(8);

const orderSchema = z.object({ data: z.array(z.object({ index: z.number().nullish() })) });

/** OpenAI's embeddings API, or a compatible server. */
export class OpenAiEmbedder implements DenseEmbedder {
  readonly name: string;
  readonly id: string;
  readonly reach = 'passage';
  readonly pace = { batchSize: 96, parallel: 4 };
  readonly #model: ReturnType<OpenAIProvider['embedding']>;
  readonly #closing = new AbortController();
  /** A Retry-After holds back every request, not only the one that got it. */
  #pausedUntil = 0;

  constructor({ model, apiKey, baseUrl }: Extract<DenseSettings, { kind: 'openai' }>) {
    this.name = model;
    // Many servers ignore the model's name, so the name alone does not tell which one answers.
    const { origin, pathname } = new URL(baseUrl);
    this.id = `openai:${model}@${origin}${pathname}`;
    // The provider insists on a key, even for a server that takes none.
    this.#model = createOpenAI({ baseURL: baseUrl, apiKey: apiKey ?? 'none' }).embedding(model);
    setMaxListeners(0, this.#closing.signal);
  }

  /** One try, since someone is waiting and keywords are at hand. */
  async embedQuery(text: string): Promise<Float32Array> {
    if (Date.now() < this.#pausedUntil) throw new Error('The embedding server asked for a pause.');
    const [vector = new Float32Array()] = await this.#request([toInput(text)]).catch(explained);
    return vector;
  }

  async embedDocuments(texts: readonly string[]): Promise<(Float32Array | null)[]> {
    const vectors: (Float32Array | null)[] = [];
    for (const inputs of toRequests(texts.map((text) => toInput(text)))) {
      vectors.push(...(await this.#fitted(inputs).catch(explained)));
    }
    return vectors;
  }

  close(): Promise<void> {
    this.#closing.abort();
    return Promise.resolve();
  }

  /** Halves what a server with lower limits refuses: first the batch, then the text. */
  async #fitted(inputs: string[]): Promise<(Float32Array | null)[]> {
    try {
      return await this.#retried(inputs);
    } catch (error) {
      if (!mayBeTooLarge(error)) throw error;
      const [first = ''] = inputs;
      if (inputs.length === 1) {
        const size = Buffer.byteLength(first);
        if (size <= SHORT_INPUT) return [await this.#lastTry(first)];
        return this.#fitted([toInput(first, size >> 1)]);
      }
      const head = await this.#fitted(inputs.slice(0, inputs.length >> 1));
      return [...head, ...(await this.#fitted(inputs.slice(head.length)))];
    }
  }

  /** A refusal is the text's fault only if it is repeated after a harmless text was taken. */
  async #lastTry(input: string): Promise<Float32Array | null> {
    await this.#retried([toInput(HARMLESS_TEXT, Buffer.byteLength(input))]);
    try {
      return (await this.#retried([input]))[0] ?? null;
    } catch (error) {
      if (mayBeTooLarge(error)) return null;
      throw error;
    }
  }

  async #retried(inputs: string[]): Promise<Float32Array[]> {
    for (let retries = 0; ; retries++) {
      while (Date.now() < this.#pausedUntil) await this.#wait(this.#pausedUntil - Date.now());
      try {
        return await this.#request(inputs);
      } catch (error) {
        const delay = retryDelay(error, retries);
        if (delay === null) throw error;
        await this.#wait(delay);
      }
    }
  }

  async #request(values: string[]): Promise<Float32Array[]> {
    this.#closing.signal.throwIfAborted();
    // On Node 20, AbortSignal.any loses a timeout signal to the garbage collector.
    const request = new AbortController();
    const abort = () => request.abort(new DOMException('No reply.', 'TimeoutError'));
    const timer = setTimeout(abort, REQUEST_TIMEOUT_MS);
    this.#closing.signal.addEventListener('abort', abort);
    try {
      const reply = await this.#model.doEmbed({ values, abortSignal: request.signal });
      // The provider overlooks `index`, and a server may answer in any order.
      const order = orderSchema.parse(reply.response?.body).data.map((row, at) => row.index ?? at);
      return values.map((_, at) => {
        const vector = reply.embeddings[order.indexOf(at)];
        if (!vector || order.length !== values.length) throw new Error('The count is wrong.');
        return Float32Array.from(vector);
      });
    } catch (error) {
      this.#pausedUntil = Math.max(this.#pausedUntil, Date.now() + (requestedDelay(error) ?? 0));
      throw error;
    } finally {
      clearTimeout(timer);
      this.#closing.signal.removeEventListener('abort', abort);
    }
  }

  #wait(ms: number): Promise<void> {
    return sleep(ms, undefined, { signal: this.#closing.signal });
  }
}

function explained(error: unknown): never {
  throw new Error(`The embedding server ${describeFailure(error)}`);
}
