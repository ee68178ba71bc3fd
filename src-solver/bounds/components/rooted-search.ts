import { KEPT } from '../branch-and-bound';
import { listsOf, transposed, type Lists } from './cliques';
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
  private readonly inside: Int32Array;
  private size = 0;
  private readonly frontier: Int32Array;
  private frontierSize = 0;
  private readonly isOnFrontier: Uint8Array;
  /** For each step on the way down, the nodes whose prize may be above the level. */
  private readonly excessNodes: number[] = [];
  private readonly isListed: Uint8Array;
  private readonly cutsAt: Lists;
  private readonly cutCounts: Uint8Array;
  private readonly barred: number[] = [];
  /** By node: the least that it earns by joining. -Infinity where a kept node would have to join with it. */
  private readonly leastEarnings: Float64Array;
  /** The level that gave the last bound. */
  private boundLevel = 0;
  /** Far above the rounding errors that pile up in the earnings. */
  private readonly margin: number;
  private isBlocked = false;

  constructor(
    private readonly model: ComponentModel,
    private readonly shares: Shares,
    private readonly duals: Duals,
    private readonly prizes: Float64Array,
    private readonly decisions: Uint8Array,
    /** A prize this far above the level counts as on it. */
    private readonly tolerance: number,
  ) {
    const { nodeCount, cliques } = model;
    this.inside = new Int32Array(nodeCount);
    this.frontier = new Int32Array(nodeCount);
    this.isOnFrontier = new Uint8Array(nodeCount);
    this.isListed = new Uint8Array(nodeCount);
    this.cutsAt = transposed(listsOf(duals.cuts), cliques.count);
    this.cutCounts = new Uint8Array(duals.cuts.length);
    this.leastEarnings = model.marginalsUnder(duals);
    this.margin = 1e-5 * duals.ofCliques.reduce((most, dual) => Math.max(most, dual), duals.ofBudget);
    const { offsets, items } = cliques.members;
    for (let clique = 0; clique < cliques.count; clique++) {
      let loss = 0;
      for (let at = this.cutsAt.offsets[clique]; at < this.cutsAt.offsets[clique + 1]; at++)
        loss += duals.ofCuts[this.cutsAt.items[at]];
      for (let seat = offsets[clique]; seat < offsets[clique + 1]; seat++)
        if (decisions[items[seat]] === KEPT) loss = Infinity;
      for (let seat = offsets[clique]; seat < offsets[clique + 1]; seat++) this.leastEarnings[items[seat]] -= loss;
    }
  }

  /** Of the undecided nodes, only `above` may have a prize per weight that is above the level. */
  run(root: number, level: number, above: readonly number[], maxSteps: number): void {
    this.ceiling = this.bestProfit = 0;
    this.best = undefined;
    this.stepsLeft = maxSteps;
    this.excessNodes.length = 0;
    for (const node of above) this.excessNodes.push(node);
    this.isOnFrontier[root] = 1;
    this.joining(root, 0, 0, level, 0, 0);
    this.isOnFrontier[root] = 0;
    this.ceiling = Math.max(this.ceiling, this.bestProfit);
  }

  /** Searches the sets that hold this node too. `earned` is the profit but for the squared weight. */
  private joining(
    node: number,
    earnedBefore: number,
    weightBefore: number,
    levelBefore: number,
    from: number,
    depth: number,
  ): void {
    const { shares, excessNodes, frontier } = this;
    const { trailSize } = shares;
    const { frontierSize } = this;
    const listed = excessNodes.length;
    for (let place = from; place < listed; place++) excessNodes.push(excessNodes[place]);
    const earned = earnedBefore + this.join(node);
    const weight = weightBefore + this.model.weights[node];
    const level = Math.max(levelBefore, weight);
    const profit = earned - (weight * weight) / 2;
    let barredCount = 0;
    if (!this.isBlocked) {
      let next = this.nextNode();
      if (profit > this.bestProfit && (next < 0 || this.decisions[next] !== KEPT)) {
        this.bestProfit = profit;
        this.best = this.inside.slice(0, this.size);
      }
      for (; next >= 0; next = this.nextNode()) {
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
    while (this.frontierSize > frontierSize) this.isOnFrontier[frontier[--this.frontierSize]] = 0;
    this.leave(node);
    shares.undoTo(trailSize);
    excessNodes.length = listed;
  }

  /** No better set weighs more than `maxWeight`. If a node that this search barred would add to each, none is the best. */
  private isDominated(maxWeight: number): boolean {
    const { barred, leastEarnings } = this;
    const { weights } = this.model;
    for (let place = 0; place < barred.length; place++) {
      const weight = weights[barred[place]];
      if (leastEarnings[barred[place]] > weight * (maxWeight + weight / 2) + this.margin) return true;
    }
    return false;
  }

  /** A kept neighbour, which must join; or else the one that has waited longest. -1 if there is none. */
  private nextNode(): number {
    const { frontier, decisions } = this;
    const { isUndecided } = this.shares;
    let next = -1;
    for (let place = this.frontierSize - 1; place >= 0; place--) {
      if (!isUndecided[frontier[place]]) continue;
      next = frontier[place];
      if (decisions[next] === KEPT) break;
    }
    return next;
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
      if (this.isOnFrontier[node]) shares.pushExcess(node, level);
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

  /** Returns what that earns. The set is blocked if it now touches a kept node that is barred. */
  private join(node: number): number {
    const { seats, members, cliqueOfSeat } = this.model.cliques;
    const { shares, duals, cutsAt, isOnFrontier } = this;
    const firstSeat = this.model.nodeCount;
    let earned = this.prizes[node];
    this.isBlocked = false;
    this.inside[this.size++] = node;
    shares.isUndecided[node] = 0;
    for (let place = seats.offsets[node]; place < seats.offsets[node + 1]; place++) {
      const clique = cliqueOfSeat[seats.items[place]];
      if (shares.metCount[clique]++ > 0) continue;
      earned -= duals.ofCliques[clique];
      for (let at = cutsAt.offsets[clique]; at < cutsAt.offsets[clique + 1]; at++) {
        if (++this.cutCounts[cutsAt.items[at]] === 2) earned -= duals.ofCuts[cutsAt.items[at]];
      }
      for (let seat = members.offsets[clique]; seat < members.offsets[clique + 1]; seat++) {
        const other = members.items[seat];
        this.leastEarnings[other] += duals.ofCliques[clique];
        if (!shares.isUndecided[other]) {
          this.isBlocked ||= other !== node && this.decisions[other] === KEPT;
          continue;
        }
        if (!isOnFrontier[other]) isOnFrontier[(this.frontier[this.frontierSize++] = other)] = 1;
        if (shares.values[firstSeat + seat] === 0) continue;
        shares.add(other, shares.values[firstSeat + seat]);
        this.excessNodes.push(other);
      }
    }
    return earned;
  }

  private leave(node: number): void {
    const { seats, members, cliqueOfSeat } = this.model.cliques;
    const { shares, cutsAt } = this;
    this.size--;
    shares.isUndecided[node] = 1;
    for (let place = seats.offsets[node]; place < seats.offsets[node + 1]; place++) {
      const clique = cliqueOfSeat[seats.items[place]];
      if (--shares.metCount[clique] > 0) continue;
      for (let seat = members.offsets[clique]; seat < members.offsets[clique + 1]; seat++) {
        this.leastEarnings[members.items[seat]] -= this.duals.ofCliques[clique];
      }
      for (let at = cutsAt.offsets[clique]; at < cutsAt.offsets[clique + 1]; at++) this.cutCounts[cutsAt.items[at]]--;
    }
  }
}
