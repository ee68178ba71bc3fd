/** Marks that are all cleared in O(1): an item is marked while `of[item]` equals the stamp last handed out. */
export class Stamps {
  readonly of: Int32Array;
  private current = 0;

  constructor(itemCount: number) {
    this.of = new Int32Array(itemCount);
  }

  next(): number {
    if (this.current === 0x3fffffff) {
      this.of.fill(0);
      this.current = 0;
    }
    return ++this.current;
  }
}
