import type { Chunk } from './search-index';

/** The heading counts three times, so the chunk about a name beats one that only uses it. */
export function keywordText({ heading, text }: Chunk): string {
  return [heading, heading, heading, text].join('\n');
}

/** Without code blocks and Markdown's marks, which are noise to a model of English. */
export function meaningText({ heading, text }: Chunk): string {
  const prose = text.replace(/^```[^]*?^```/gm, '').replace(/[`*|]/g, '');
  return `${heading}. ${prose}`;
}
