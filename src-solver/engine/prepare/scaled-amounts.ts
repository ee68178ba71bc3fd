const MAX_DECIMALS = 9;
/** Whole numbers up to this keep ten spare bits in a double, which the prover's cutoff needs. */
const MAX_EXACT = 2 ** 42;
/** Where amounts are no short decimals, a difference counts from this share of the least term on. */
const TELLING_SHARE = 1e-3;

/**
 * Costs or weights as the prover takes them: near 1 on average, and in the same ratios. Short decimals become multiples of
 * one power of two, so that their sums are exact and a bound can be rounded up. Infinity stays.
 */
export class ScaledAmounts {
  readonly values: Float64Array;
  /** Each value is a multiple of this; 0 if the amounts are no short decimals. */
  readonly unit: number = 0;
  /** A value times `multiplier`, over `divisor`, is the amount. */
  private readonly multiplier: number;
  private readonly divisor: number = 1;

  constructor(amounts: Float64Array) {
    const positive = amounts.filter((amount) => amount > 0 && amount < Infinity);
    const mean = positive.reduce((sum, amount) => sum + amount / positive.length, 0) || 1;
    const divisor = decimalDivisor(positive, mean * positive.length);
    if (!divisor) {
      this.multiplier = 2 ** Math.min(1023, Math.round(Math.log2(mean)));
      this.values = amounts.map((amount) => amount / this.multiplier);
      return;
    }
    const common =
      positive.reduce((soFar, amount) => greatestCommonDivisor(soFar, Math.round(amount * divisor)), 0) || 1;
    this.unit = 2 ** -Math.round(Math.log2((mean * divisor) / common));
    this.multiplier = common / this.unit;
    this.divisor = divisor;
    this.values = amounts.map((amount) => Math.round(amount * divisor) / this.multiplier);
  }

  /** Every sum that keeps to the limit in amounts keeps to this in values. */
  limit(amount: number): number {
    const value = (amount / this.multiplier) * this.divisor * (1 + 8 * Number.EPSILON);
    return this.unit > 0 ? Math.floor(value / this.unit) * this.unit : value;
  }

  /** What a sum of products of `power` values is a multiple of, where sums up to `most` are exact; or else 0. */
  granularity(power: 1 | 2, most: number): number {
    return most / this.unit ** power < MAX_EXACT ? this.unit ** power : 0;
  }

  /** Two sums of products of `power` values that are closer than this are the same. */
  resolution(power: 1 | 2): number {
    if (this.unit > 0) return this.unit ** power / 2;
    return (
      TELLING_SHARE * this.values.reduce((least, value) => (value > 0 ? Math.min(least, value) : least), 1) ** power
    );
  }

  toAmount(value: number, power: 1 | 2): number {
    return (value * this.multiplier * this.multiplier ** (power - 1)) / this.divisor ** power;
  }

  toValue(amount: number, power: 1 | 2): number {
    return (amount / this.multiplier / this.multiplier ** (power - 1)) * this.divisor ** power;
  }
}

function decimalDivisor(amounts: Float64Array, total: number): number | undefined {
  for (let divisor = 1; divisor <= 10 ** MAX_DECIMALS && total * divisor < MAX_EXACT; divisor *= 10) {
    if (amounts.every((amount) => Math.round(amount * divisor) / divisor === amount)) return divisor;
  }
  return undefined;
}

function greatestCommonDivisor(first: number, second: number): number {
  return second === 0 ? first : greatestCommonDivisor(second, first % second);
}
