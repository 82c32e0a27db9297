export interface DenseEmbedder {
  /** Names the model in a form fit for a file name. Vectors of two models never mix. */
  readonly model: string;
  readonly dimensions: number;
  /** Goes ahead of any documents that are waiting. */
  embedQuery(text: string): Promise<Float32Array>;
  embedDocuments(texts: readonly string[]): Promise<Float32Array[]>;
  close(): Promise<void>;
}
