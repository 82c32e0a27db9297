/** Refuses what would spoil a ranking for good if it were stored. */
export function checkVector(vector: Float32Array, dimensions: number | null): void {
  if (!vector.every(Number.isFinite) || !vector.some((value) => value !== 0)) {
    throw new Error('The embedder returned a vector that is empty, all zero or not finite.');
  }
  if (dimensions !== null && vector.length !== dimensions) {
    throw new Error(
      `The embedder returned ${vector.length} dimensions, and the index has ${dimensions}. ` +
        'If the model has changed, give it a new name in BASSET_EMBEDDING_MODEL.',
    );
  }
}
