/**
 * A model's output for one text: a row of `width` values for each token.
 * @typedef {{ data: Float32Array, width: number }} Rows
 */

/** The tail of a SPLADE vector is long, and adds size but little to a score. */
const MAX_TERMS = 256;

/** @param {Rows} rows */
export function meanOfTokens({ data, width }) {
  const mean = new Float32Array(width);
  const tokens = data.length / width;
  data.forEach((value, at) => (mean[at % width] = (mean[at % width] ?? 0) + value / tokens));
  return mean;
}

/**
 * SPLADE weighs a word of the vocabulary by log(1 + ReLU(its highest logit at any token)).
 * @param {Rows} rows
 */
export function spladeTerms({ data, width }) {
  const highest = new Float32Array(width);
  for (let start = 0; start < data.length; start += width) {
    for (let term = 0; term < width; term++) {
      highest[term] = Math.max(highest[term] ?? 0, data[start + term] ?? 0);
    }
  }
  const terms = [...highest.entries()]
    .filter(([, logit]) => logit > 0)
    .sort(([, a], [, b]) => b - a)
    .slice(0, MAX_TERMS);
  return {
    indices: terms.map(([term]) => term),
    values: terms.map(([, logit]) => Math.fround(Math.log1p(logit))),
  };
}
