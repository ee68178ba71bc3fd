/** A seeded generator (sfc32) whose whole state is four integers, so a search can be saved and repeated. */
export class Random {
  private readonly words = new Int32Array(4);

  /** Streams of one seed are independent; each thread takes its own. */
  constructor(seed: number, stream = 0) {
    this.words.set([seed, Math.floor(seed / 2 ** 32), stream ^ 0x9e3779b9, 1]);
    for (let warmUp = 0; warmUp < 20; warmUp++) this.bits();
  }

  /** 30 random bits: few enough to stay a small integer in every JavaScript engine. */
  bits(): number {
    const words = this.words;
    const result = (words[0] + words[1] + words[3]) | 0;
    words[3]++;
    words[0] = words[1] ^ (words[1] >>> 9);
    words[1] = words[2] + (words[2] << 3);
    words[2] = ((words[2] << 21) | (words[2] >>> 11)) + result;
    return result >>> 2;
  }

  /** Uniform in [0, 1). */
  fraction(): number {
    return this.bits() / 0x40000000;
  }

  /** A uniform integer in [0, limit). */
  below(limit: number): number {
    return (this.fraction() * limit) | 0;
  }

  shuffle(items: Int32Array): Int32Array {
    for (let last = items.length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      const item = items[last];
      items[last] = items[other];
      items[other] = item;
    }
    return items;
  }

  save(): number[] {
    return Array.from(this.words);
  }

  load(words: readonly number[]): void {
    this.words.set(words);
  }
}
