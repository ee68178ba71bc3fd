import { sumOf } from '../../basics/sum';
import type { SupplySystem } from './system';

/** The whole demand stays below this, which leaves flows and prices room below 2^53. */
const MAX_DEMAND = 2 ** 47;
const MAX_DECIMALS = 12;
/** Rounding is harmless if all of it together is below this share of what is served, and of any one amount below the next. */
const HARMLESS_SHARE = 1e-9;
const HARMLESS_SHARE_OF_ONE = 1e-3;
/** A decimal, or a short sum of decimals, is this near to its double. */
const DECIMAL_NOISE = 2 ** -49;

/**
 * Amounts as whole numbers, so that flows add up without rounding. Short decimals are kept as they are. Other amounts are
 * rounded down, by less than 2^-46 of the whole demand each, so no more is served with them than with the true ones.
 */
export class WholeAmounts {
  /** What all amounts together lose by rounding. */
  readonly roundedOff: number = 0;
  private readonly isExact: boolean;
  /** Every whole amount is a multiple of this. */
  readonly step: number;
  private readonly decimalScale: number;
  private readonly binaryScale: number;
  private readonly demand: number;
  private readonly smallest: number = Infinity;

  constructor({ demand, supply, capacity }: SupplySystem) {
    const total = (this.demand = sumOf(demand));
    const decimalScale = decimalScaleOf([demand, supply, capacity], total);
    this.isExact = decimalScale !== undefined;
    this.decimalScale = decimalScale ?? 1;
    this.binaryScale = 2 ** Math.min(1000, Math.floor(Math.log2(MAX_DEMAND / (total * this.decimalScale || 1))));
    this.step = this.isExact ? this.binaryScale : 1;
    for (const amounts of this.isExact ? [] : [demand, supply, capacity]) {
      for (const amount of amounts) {
        if (amount === 0 || amount > total) continue;
        this.roundedOff += amount - this.toAmount(this.toWhole(amount));
        this.smallest = Math.min(this.smallest, amount);
      }
    }
  }

  /** Whether an optimum for the whole amounts, which serves this much, counts as one for the true amounts. */
  keepsOptimum(served: number): boolean {
    return this.roundedOff <= Math.min(HARMLESS_SHARE * served, HARMLESS_SHARE_OF_ONE * this.smallest);
  }

  toWhole(amount: number): number {
    return this.isExact ? Math.round(amount * this.decimalScale) * this.step : Math.floor(amount * this.binaryScale);
  }

  /** For a supply or a capacity, which is no limit if the whole demand is less. */
  toWholeLimit(amount: number): number {
    return amount > this.demand ? Infinity : this.toWhole(amount);
  }

  toAmount(whole: number): number {
    return whole / this.binaryScale / this.decimalScale;
  }
}

/** The least power of ten that makes every amount up to `total` whole. */
function decimalScaleOf(lists: Float64Array[], total: number): number | undefined {
  let scale = 1;
  for (const amounts of lists) {
    for (let place = 0; place < amounts.length; place++) {
      const amount = amounts[place];
      if (amount > total) continue;
      while (Math.abs(amount * scale - Math.round(amount * scale)) > amount * scale * DECIMAL_NOISE) {
        if ((scale *= 10) > 10 ** MAX_DECIMALS) return undefined;
      }
    }
  }
  return total * scale <= MAX_DEMAND ? scale : undefined;
}
