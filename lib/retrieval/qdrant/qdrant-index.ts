import type { QdrantClient, Schemas } from '@qdrant/js-client-rest';
import { z } from 'zod';
import type { QdrantSettings } from '@/lib/settings';
import { digest } from '../digest';
import { bestFirst } from '../ranking/fuse';
import type {
  Fusion,
  IndexContents,
  IndexRecipe,
  Point,
  Ranking,
  SearchIndex,
} from '../search-index';
import type { Hit, SearchScope } from '../types';
import { Connection } from './connection';
import { pointId, stampSchema, toHit, toPointStruct } from './points';
import { toQueryRequest } from './query-request';

const QUERY_DEADLINE_MS = 2000;
const PAGE_SIZE = 1000;
const INDEXED_FIELDS = ['topic', 'sourceId'];

const vectorsSchema = z.object({ dense: z.object({ size: z.number() }) });

/**
 * One collection for each recipe, and an alias for the one that is complete. Calls name the
 * collection, because another process may turn the alias to another model's vectors at any time.
 */
export class QdrantIndex implements SearchIndex {
  readonly store = 'qdrant';
  readonly #qdrant: Connection;
  readonly #alias: string;
  readonly #name: string;

  constructor(
    settings: QdrantSettings,
    private readonly recipe: IndexRecipe,
  ) {
    this.#qdrant = new Connection(settings);
    this.#alias = settings.collection;
    this.#name = `${this.#alias}-${digest([recipe.dense, recipe.sparse, recipe.idf])}`;
  }

  async contents(): Promise<IndexContents | null> {
    const { exists } = await this.#qdrant.call((client) => client.collectionExists(this.#name));
    if (!exists) return null;
    const dimensions = await this.#qdrant.call(async (client) => {
      const { config, payload_schema } = await client.getCollection(this.#name);
      // A kill may have come between the collection and its indexes.
      await this.#indexFields(client, Object.keys(payload_schema));
      return vectorsSchema.parse(config.params.vectors).dense.size;
    });

    const stamps = new Map<string, string>();
    let offset: Schemas['ScrollResult']['next_page_offset'];
    do {
      offset = await this.#qdrant.call(async (client) => {
        const request = { offset, limit: PAGE_SIZE, with_payload: ['id', 'stamp'] };
        const page = await client.scroll(this.#name, request);
        for (const { payload } of page.points) {
          const { id, stamp } = stampSchema.parse(payload);
          stamps.set(id, stamp);
        }
        return page.next_page_offset;
      });
    } while (offset);
    return { dimensions, stamps };
  }

  create(dimensions: number): Promise<void> {
    const { dense, sparse, idf } = this.recipe;
    return this.#qdrant.call(async (client) => {
      // The client's own createCollection leaves `metadata` out.
      await client.api().createCollection({
        collection_name: this.#name,
        vectors: { dense: { size: dimensions, distance: 'Cosine' } },
        sparse_vectors: { sparse: idf ? { modifier: 'idf' } : {} },
        metadata: { embedders: { dense, sparse } },
      });
      await this.#indexFields(client, []);
    });
  }

  async upsert(points: readonly Point[]): Promise<void> {
    const request = { points: points.map(toPointStruct), wait: true };
    await this.#qdrant.call((client) => client.upsert(this.#name, request));
  }

  async remove(chunkIds: readonly string[]): Promise<void> {
    for (let start = 0; start < chunkIds.length; start += PAGE_SIZE) {
      const points = chunkIds.slice(start, start + PAGE_SIZE).map(pointId);
      await this.#qdrant.call((client) => client.delete(this.#name, { points, wait: true }));
    }
  }

  query(query: Ranking | Fusion, scope: SearchScope): Promise<Hit[]> {
    return this.#qdrant.call(async (client) => {
      const { points } = await client.query(this.#name, toQueryRequest(query, scope));
      // Qdrant leaves ties unordered.
      return points.map(toHit).sort(bestFirst);
    }, QUERY_DEADLINE_MS);
  }

  swapIn(): Promise<void> {
    const alias_name = this.#alias;
    return this.#qdrant.call(async (client) => {
      const { aliases } = await client.getAliases();
      const current = aliases.find((alias) => alias.alias_name === alias_name);
      if (current?.collection_name !== this.#name) {
        // The actions of one call take effect together.
        const release = current ? [{ delete_alias: { alias_name } }] : [];
        await client.updateCollectionAliases({
          actions: [...release, { create_alias: { alias_name, collection_name: this.#name } }],
        });
      }
      const ours = new RegExp(`^${alias_name}-[0-9a-f]{32}$`);
      for (const { name } of (await client.getCollections()).collections) {
        if (ours.test(name) && name !== this.#name) await client.deleteCollection(name);
      }
    });
  }

  close(): void {
    this.#qdrant.close();
  }

  async #indexFields(client: QdrantClient, indexed: readonly string[]): Promise<void> {
    for (const field_name of INDEXED_FIELDS.filter((field) => !indexed.includes(field))) {
      const request = { field_name, field_schema: 'keyword', wait: true } as const;
      await client.createPayloadIndex(this.#name, request);
    }
  }
}
