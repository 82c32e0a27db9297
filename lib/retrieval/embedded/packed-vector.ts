const SCALE = 0x7fff;

/** A vector's direction in 16 bits a value: half the memory, and cosines right to four places. */
export function pack(vector: Float32Array): Int16Array {
  const factor = SCALE / lengthOf(vector);
  const packed = new Int16Array(vector.length);
  for (let at = 0; at < vector.length; at++) packed[at] = Math.round((vector[at] ?? 0) * factor);
  return packed;
}

export function cosineTo(query: Float32Array): (packed: Int16Array) => number {
  const divisor = SCALE * lengthOf(query);
  return (packed) => dot(query, packed) / divisor;
}

function dot(query: Float32Array, packed: Int16Array): number {
  let sum = 0;
  for (let at = 0; at < packed.length; at++) sum += (query[at] ?? 0) * (packed[at] ?? 0);
  return sum;
}

function lengthOf(vector: Float32Array): number {
  let sum = 0;
  for (let at = 0; at < vector.length; at++) sum += (vector[at] ?? 0) ** 2;
  return Math.sqrt(sum) || 1;
}
