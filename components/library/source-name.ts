import type { ListedSource } from '@/ingest/library/types';

export const sourceName = ({ kind, name }: ListedSource) =>
  kind === 'builtin' ? 'Built-in handbook' : name.replace(/^https?:\/\/|\/$/g, '');
