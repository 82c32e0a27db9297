import type { LibraryChunk } from '@/ingest/library/types';

/** The chunks that open a section. A long section goes on in further chunks with its headings. */
export function sectionStarts(chunks: LibraryChunk[]): LibraryChunk[] {
  const path = (chunk?: LibraryChunk) => chunk?.headings.join('\n') ?? '';
  return chunks.filter((chunk, index) => path(chunk) && path(chunk) !== path(chunks[index - 1]));
}
