export type SearchMode = 'hybrid' | 'dense' | 'sparse';

/** A chunk of documentation that a search found. */
export interface Source {
  id: string;
  url: string;
  title: string;
  heading: string;
  /** Markdown. */
  text: string;
  score: number;
}

export interface Retriever {
  search(query: string, options: { limit: number; mode?: SearchMode }): Promise<Source[]>;
}
