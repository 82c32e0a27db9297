import { digest } from '../digest';
import { bm25Document, bm25Query } from '../ranking/bm25';
import { keywordText } from '../ranking/texts';
import type { SparseEmbedder } from './embedder';

const SAMPLE = {
  id: '',
  url: 'https://example.com/logs/searching',
  title: 'Searching logs',
  description: 'Finding events',
  heading: 'Failed logins',
  text: 'How do I find @evt.outcome:failure AND ConsoleLogin in us-east-1, or 5xx of `kube_namespace`?\n```\nhits.as_rate()\n```',
  pageId: '',
  sourceId: '',
  topic: 'logs',
  position: 0,
};

export const bm25Embedder: SparseEmbedder = {
  name: 'bm25',
  // Made from its own output, so that tuning the terms or the constants changes the embedder.
  id: `bm25:${digest(bm25Document(keywordText(SAMPLE)))}`,
  learned: false,
  textOf: keywordText,
  embedQuery: (text) => Promise.resolve(bm25Query(text)),
  embedDocuments: (texts) => Promise.resolve(texts.map((text) => bm25Document(text))),
};
