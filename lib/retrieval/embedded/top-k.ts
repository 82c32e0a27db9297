/** Keeps the best `k` of the items offered, in order. Most are turned away by one comparison. */
export class TopK<T> {
  readonly items: T[] = [];

  constructor(
    private readonly k: number,
    private readonly isBetter: (a: T, b: T) => boolean,
  ) {}

  offer(item: T): void {
    const worst = this.items[this.k - 1];
    if (worst !== undefined && !this.isBetter(item, worst)) return;
    const place = this.items.findLastIndex((kept) => !this.isBetter(item, kept)) + 1;
    this.items.splice(place, 0, item);
    if (this.items.length > this.k) this.items.pop();
  }
}
