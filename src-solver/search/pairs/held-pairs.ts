import type { Energy } from '../multilevel/cluster-annealer';

/** The price follows the pairs only while their measure lies between this and its inverse. */
const LEAST_MEASURE = 0.5;
/** Budget that stays unspent is worth this much less. */
const SLACK_LOSS = 0.7;

/**
 * An energy that holds the connected pairs near a level and lowers the spending: the cost, plus the fourth power of a
 * measure of the pairs. A budget cannot be held so, because coarse borders cost more than they will once refined, and
 * because no small move makes a finished border cheaper, while any move of it changes the pairs.
 */
export class HeldPairs implements Energy {
  readonly cap = Infinity;
  temperature = 0;
  /** Spending less than this saves little, so the parts do not all merge. */
  leastSpent = 0;
  /** What a unit of budget is worth at the level. */
  private readonly price: number;
  /** The measure is 1 at the level, and 0 so many pairs below it. */
  private readonly range: number;

  /** `elasticity`: by how many percent the pairs fall for one percent more budget. */
  constructor(
    private readonly level: number,
    elasticity: number,
    budget: number,
  ) {
    this.price = (elasticity * level) / budget;
    this.range = Math.min(1, elasticity) * level;
  }

  of(spent: number, pairs: number, extraCost: number, extraPairs: number): number {
    const slack = Math.max(0, this.leastSpent - spent - extraCost) - Math.max(0, this.leastSpent - spent);
    const before = this.measureOf(pairs);
    const after = this.measureOf(pairs + extraPairs);
    const meanCube = ((after + before) * (after * after + before * before)) / 4;
    return extraCost + SLACK_LOSS * slack + (extraPairs * meanCube) / this.price;
  }

  priceAt(pairs: number): number {
    return this.price / Math.min(1 / LEAST_MEASURE, this.measureOf(pairs)) ** 3;
  }

  private measureOf(pairs: number): number {
    return Math.max(LEAST_MEASURE, 1 + (pairs - this.level) / this.range);
  }
}
