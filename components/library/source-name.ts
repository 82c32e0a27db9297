import type { ListedSource } from '@/ingest/library/types';

export const sourceName = ({ name }: ListedSource) => name.replace(/^https?:\/\/|\/$/g, '');
