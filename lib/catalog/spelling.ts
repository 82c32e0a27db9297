/** Letters added, dropped, changed or swapped with a neighbour; anything over `limit` is Infinity. */
export function editDistance(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) > limit) return Infinity;
  const cell = (row: number[], index: number) => row[index] ?? Infinity;
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const current = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      current[j] = Math.min(
        cell(previous, j) + 1,
        cell(current, j - 1) + 1,
        cell(previous, j - 1) + Number(a[i - 1] !== b[j - 1]),
        swapped ? cell(older, j - 2) + 1 : Infinity,
      );
    }
    if (Math.min(...current) > limit) return Infinity;
    [older, previous] = [previous, current];
  }
  const distance = cell(previous, b.length);
  return distance > limit ? Infinity : distance;
}
