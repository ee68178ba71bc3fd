import { spendingLimit } from '../../damage/problem';

/** Sums of the weights stay within this many bits, so that adding and subtracting them never rounds. */
const WEIGHT_BITS = 51;
const MAX_DECIMALS = 9;

/**
 * Weights as the searches take them: near 1 on average, above 0, and multiples of one power of two. Each is rounded up by
 * less than 2^-50 of the total. What a search claims is thus close, and what is reported is judged with the true weights.
 */
export class SearchWeights {
  readonly values: Float64Array;
  readonly scale: number;
  private readonly quantum: number;

  constructor(private readonly given: Float64Array) {
    const total = given.reduce((sum, weight) => sum + weight, 0);
    const weightedCount = given.reduce((count, weight) => count + Number(weight > 0), 0);
    this.scale = total > 0 ? 2 ** Math.min(1000, Math.round(Math.log2(weightedCount / total))) : 1;
    const quantum = (this.quantum = 2 ** (Math.ceil(Math.log2(total * this.scale + 1)) - WEIGHT_BITS));
    this.values = given.map((weight) => quantum * Math.max(1, Math.ceil((weight * this.scale) / quantum)));
  }

  /** A component within this cap keeps to the true one. If it is exact, the reverse holds too. */
  cap(trueCap: number): { value: number; isExact: boolean } {
    const tolerated = (trueCap + spendingLimit(trueCap)) / 2;
    // Where all weights have few decimals, half of the last place absorbs the rounding, so an exact fit still fits.
    for (let decimals = 0; decimals <= MAX_DECIMALS; decimals++) {
      const unit = 10 ** decimals;
      if (this.given.length * this.quantum > (0.25 / unit) * this.scale) break;
      if (this.given.every((weight) => Math.round(weight * unit) / unit === weight)) {
        return { value: ((Math.floor(tolerated * unit) + 0.5) / unit) * this.scale, isExact: true };
      }
    }
    return { value: tolerated * this.scale, isExact: false };
  }
}
