import { setMaxListeners } from 'node:events';
import { QdrantClient, QdrantClientResourceExhaustedError } from '@qdrant/js-client-rest';
import { z } from 'zod';
import type { QdrantSettings } from '@/lib/settings';
import { isTimeout, withDeadline } from '../deadline';
import { IndexFailure } from '../search-index';

const TIMEOUT_MS = 30_000;

const refusalSchema = z.object({
  status: z.number(),
  data: z
    .object({ status: z.object({ error: z.string() }) })
    .nullable()
    .catch(null),
});

/** Qdrant's client, with every failure turned into a sentence for an admin. */
export class Connection {
  readonly #client: QdrantClient;
  readonly #closing = new AbortController();

  constructor({ url, apiKey }: Pick<QdrantSettings, 'url' | 'apiKey'>) {
    const { origin, pathname } = new URL(url);
    this.#client = new QdrantClient({
      url: origin,
      // Left to itself, the client drops a path and takes a missing port for 6333.
      prefix: pathname.replace(/\/$/, ''),
      port: null,
      apiKey: apiKey ?? undefined,
      timeout: TIMEOUT_MS,
      checkCompatibility: false,
    });
    setMaxListeners(0, this.#closing.signal);
  }

  async call<T>(request: (client: QdrantClient) => Promise<T>, ms = TIMEOUT_MS): Promise<T> {
    try {
      this.#closing.signal.throwIfAborted();
      return await withDeadline(request(this.#client), ms, this.#closing.signal);
    } catch (cause) {
      throw new IndexFailure(`Qdrant ${describe(cause)}`, { cause });
    }
  }

  close(): void {
    this.#closing.abort();
  }
}

function describe(error: unknown): string {
  if (isTimeout(error)) return 'did not answer in time.';
  if (error instanceof z.ZodError) return 'holds data that Basset did not write.';
  if (error instanceof QdrantClientResourceExhaustedError) return 'is over its rate limit.';
  const refusal = refusalSchema.safeParse(error).data;
  if (!refusal) return 'could not be reached. Check QDRANT_URL.';
  const { status, data } = refusal;
  if (status === 401 || status === 403) {
    return `refused the key (HTTP ${status}). Check QDRANT_API_KEY.`;
  }
  return `failed (HTTP ${status}). ${data?.status.error.slice(0, 200) ?? 'Check QDRANT_URL.'}`;
}
