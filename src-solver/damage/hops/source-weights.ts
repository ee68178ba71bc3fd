export const SOURCES_PER_BATCH = 32;

/** The total weight of any set among a batch of sources, given as one bit each. */
export class SourceWeights {
  private readonly weightOfBit = new Float64Array(SOURCES_PER_BATCH);
  /** The weight that all the sources have, or NaN if they differ. */
  private commonWeight = NaN;

  /** The batch is `nodes[first … end)`. */
  set(nodes: Int32Array, first: number, end: number, weights: ArrayLike<number>): void {
    this.commonWeight = weights[nodes[first]];
    for (let place = first; place < end; place++) {
      this.weightOfBit[place - first] = weights[nodes[place]];
      if (weights[nodes[place]] !== this.commonWeight) this.commonWeight = NaN;
    }
  }

  sumOf(sources: number): number {
    if (this.commonWeight >= 0) return this.commonWeight * bitCount(sources);
    let sum = 0;
    for (let left = sources; left !== 0; left &= left - 1) sum += this.weightOfBit[31 - Math.clz32(left & -left)];
    return sum;
  }
}

function bitCount(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
