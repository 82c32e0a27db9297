import { basename } from 'node:path';
import type { Origin } from '../types';
import { publicUrl } from './ids';
import type { StoredSource } from './source-store';
import type { ListedSource, Progress } from './types';

function nameOf(origin: Origin): string {
  if (origin.kind === 'datadog') return 'Datadog documentation';
  return origin.kind === 'url' ? publicUrl(origin.url) : basename(origin.path);
}

export function embeddingState(
  progress: Progress | null,
): Pick<ListedSource, 'state' | 'progress'> {
  return { state: progress ? 'embedding' : 'idle', progress };
}

export function toListed(
  { id, origin, state, progress, lastRun }: StoredSource,
  size: Pick<ListedSource, 'pages' | 'chunks'> | undefined,
  embedding: Progress | null,
): ListedSource {
  const starting = state === 'reading' ? { done: 0, total: 0, secondsLeft: null } : null;
  return {
    id,
    kind: origin.kind,
    name: nameOf(origin),
    topics: origin.kind === 'datadog' ? origin.topics : [],
    ...(state === 'idle' ? embeddingState(embedding) : { state, progress: progress ?? starting }),
    ...(size ?? { pages: 0, chunks: 0 }),
    lastRun,
  };
}
