import { KEPT } from '../branch-and-bound';
import { GrowingSet } from './growing-set';
import type { ComponentModel, Duals } from './model';
import type { Shares } from './shares';

/** The stack and the log of changes end a search that goes further than this. */
const MAX_DEPTH = 1000;
const MAX_TRAIL = 2 ** 20;
/** Looking at so many seats takes about as long as a step. */
const SEATS_PER_STEP = 128;

/**
 * The most profitable connected set that holds a root, by branch and bound on the nodes of its frontier. A set's profit is
 * its nodes' prizes, less half of its squared weight and the duals of the rows that it meets.
 */
export class RootedSearch {
  /** No set with the last root has a higher profit. It is 0 or more. */
  ceiling = 0;
  best: Int32Array | undefined;
  stepsLeft = 0;
  bestProfit = 0;
  private readonly set: GrowingSet;
  /** For each step on the way down, the nodes whose prize may be above the level. */
  private readonly excessNodes: number[] = [];
  private readonly isListed: Uint8Array;
  private readonly barred: number[] = [];
  /** The level that gave the last bound. */
  private boundLevel = 0;

  constructor(
    private readonly model: ComponentModel,
    private readonly shares: Shares,
    duals: Duals,
    private readonly decisions: Uint8Array,
    /** A prize this far above the level counts as on it. */
    private readonly tolerance: number,
  ) {
    this.set = new GrowingSet(model, shares, duals, decisions);
    this.isListed = new Uint8Array(model.nodeCount);
  }

  /** Of the undecided nodes, only `above` may have a prize per weight that is above the level. */
  run(root: number, level: number, above: readonly number[], maxSteps: number): void {
    this.ceiling = this.bestProfit = 0;
    this.best = undefined;
    this.stepsLeft = maxSteps;
    this.excessNodes.length = 0;
    for (const node of above) this.excessNodes.push(node);
    this.joining(root, 0, 0, level, 0, 0);
    this.ceiling = Math.max(this.ceiling, this.bestProfit);
  }

  /** Searches the sets that hold this node too. What is earned is the profit but for the squared weight. */
  private joining(
    node: number,
    earnedBefore: number,
    weightBefore: number,
    levelBefore: number,
    from: number,
    depth: number,
  ): void {
    const { shares, excessNodes, set } = this;
    const { trailSize } = shares;
    const listed = excessNodes.length;
    for (let place = from; place < listed; place++) excessNodes.push(excessNodes[place]);
    const earned = earnedBefore + set.join(node, excessNodes);
    const weight = weightBefore + this.model.weights[node];
    const level = Math.max(levelBefore, weight);
    const profit = earned - (weight * weight) / 2;
    let barredCount = 0;
    if (!set.isBlocked) {
      let next = set.nextNode();
      if (profit > this.bestProfit && (next < 0 || this.decisions[next] !== KEPT)) {
        this.bestProfit = profit;
        this.best = Int32Array.from(set.nodes);
      }
      for (; next >= 0; next = set.nextNode()) {
        const bound = profit + this.mostToGain(listed, weight, level, this.bestProfit - profit);
        if (bound <= this.bestProfit || this.isDominated(this.boundLevel + Math.sqrt(2 * (bound - this.bestProfit))))
          break;
        if (--this.stepsLeft < 0 || depth > MAX_DEPTH || shares.trailSize > MAX_TRAIL) {
          this.ceiling = Math.max(this.ceiling, bound);
          break;
        }
        this.joining(next, earned, weight, level, listed, depth + 1);
        if (this.decisions[next] === KEPT) break;
        shares.bar(next);
        this.barred.push(next);
        barredCount++;
      }
    }
    for (; barredCount > 0; barredCount--) shares.isUndecided[this.barred.pop() as number] = 1;
    set.leave();
    shares.undoTo(trailSize);
    excessNodes.length = listed;
  }

  /** No better set weighs more than `maxWeight`. If a node that this search barred would add to each, none is the best. */
  private isDominated(maxWeight: number): boolean {
    return this.barred.some((node) => this.set.wouldAlwaysGain(node, maxWeight));
  }

  /** For any level, more nodes gain at most half its squared distance from the weight, plus their prizes above the level. */
  private mostToGain(from: number, weight: number, level: number, enough: number): number {
    const { excessNodes, shares, isListed } = this;
    const { weights } = this.model;
    shares.forgetVisits();
    shares.work = 0;
    let kept = from;
    let excessWeight = 0;
    for (let place = from; place < excessNodes.length; place++) {
      const node = excessNodes[place];
      if (isListed[node] || !shares.isUndecided[node]) continue;
      if (this.set.isOnFrontier[node]) shares.pushExcess(node, level);
      if (shares.values[node] - level * weights[node] <= this.tolerance) continue;
      isListed[node] = 1;
      excessNodes[kept++] = node;
      excessWeight += weights[node];
    }
    excessNodes.length = kept;
    this.stepsLeft -= Math.floor((shares.work + kept - from) / SEATS_PER_STEP);
    for (let place = from; place < kept; place++) isListed[excessNodes[place]] = 0;
    let low = level;
    let high = Math.max(level, weight + excessWeight);
    let least = Infinity;
    for (let round = 0, trial = level; round < 6; round++, trial = (low + high) / 2) {
      let gain = (trial - weight) ** 2 / 2;
      let slope = trial - weight;
      for (let place = from; place < kept; place++) {
        const excess = shares.values[excessNodes[place]] - trial * weights[excessNodes[place]];
        if (excess <= 0) continue;
        gain += excess;
        slope -= weights[excessNodes[place]];
      }
      if (gain < least) this.boundLevel = trial;
      least = Math.min(least, gain);
      if (least <= enough || (round === 0 && slope >= 0)) break;
      if (slope < 0) low = trial;
      else high = trial;
    }
    return least;
  }
}
