import type { Schemas } from '@qdrant/js-client-rest';
import { z } from 'zod';
import { digest } from '../digest';
import type { Point } from '../search-index';
import type { Hit } from '../types';

const chunkSchema = z.object({
  id: z.string(),
  url: z.string(),
  title: z.string(),
  heading: z.string(),
  text: z.string(),
  pageId: z.string(),
  sourceId: z.string(),
  topic: z.string(),
  position: z.number(),
  description: z.string().optional(),
  supersededBy: z.string().optional(),
});

export const stampSchema = z.object({ id: z.string(), stamp: z.string() });

/** A version 8 UUID, as Qdrant takes no other text for an id. */
export function pointId(chunkId: string): string {
  return digest(chunkId).replace(/^(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-8$3-8$4-');
}

export function toPointStruct({ chunk, stamp, vectors }: Point): Schemas['PointStruct'] {
  const fields = Object.entries({ ...chunk, stamp });
  return {
    id: pointId(chunk.id),
    vector: { dense: vectors.dense && Array.from(vectors.dense), sparse: vectors.sparse },
    payload: Object.fromEntries(fields.map(([name, value]) => [name, wellFormed(value)])),
  };
}

export function toHit({ payload, score }: Schemas['ScoredPoint']): Hit {
  return { ...chunkSchema.parse(payload), score };
}

/** Half a surrogate pair is not JSON to Qdrant, which would refuse the whole batch. */
function wellFormed(value: unknown): unknown {
  return typeof value === 'string' ? Buffer.from(value).toString() : value;
}
