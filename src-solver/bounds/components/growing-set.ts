import { KEPT } from '../branch-and-bound';
import { listsOf, transposed, type Lists } from './cliques';
import type { ComponentModel, Duals } from './model';
import type { Shares } from './shares';

/** A share of the largest dual, far above the rounding errors that pile up in the least earnings. */
const EARNINGS_MARGIN = 1e-5;

/** A connected set that grows and shrinks like a stack, with its frontier and the rows that it meets. */
export class GrowingSet {
  readonly nodes: number[] = [];
  readonly isOnFrontier: Uint8Array;
  /** The last node to join touches a kept node that is barred, so no component holds the set. */
  isBlocked = false;
  private readonly frontier: number[] = [];
  private readonly frontierSizes: number[] = [];
  private readonly prizes: Float64Array;
  /** By node: the least that it earns by joining. -Infinity where a kept node would have to join with it. */
  private readonly leastEarnings: Float64Array;
  private readonly cutsAt: Lists;
  private readonly cutCounts: Uint8Array;

  constructor(
    private readonly model: ComponentModel,
    private readonly shares: Shares,
    private readonly duals: Duals,
    private readonly decisions: Uint8Array,
  ) {
    const { count, members } = model.cliques;
    const cutsAt = (this.cutsAt = transposed(listsOf(duals.cuts), count));
    const margin = EARNINGS_MARGIN * duals.ofCliques.reduce((most, dual) => Math.max(most, dual), duals.ofBudget);
    this.isOnFrontier = new Uint8Array(model.nodeCount);
    this.cutCounts = new Uint8Array(duals.cuts.length);
    this.prizes = model.prizesUnder(duals);
    this.leastEarnings = model.marginalsUnder(duals).map((marginal) => marginal - margin);
    for (let clique = 0; clique < count; clique++) {
      const nodes = members.items.subarray(members.offsets[clique], members.offsets[clique + 1]);
      let loss = nodes.some((node) => decisions[node] === KEPT) ? Infinity : 0;
      for (let at = cutsAt.offsets[clique]; at < cutsAt.offsets[clique + 1]; at++)
        loss += duals.ofCuts[cutsAt.items[at]];
      for (const node of nodes) this.leastEarnings[node] -= loss;
    }
  }

  /** A kept neighbour, which must join; or else the one that has waited longest. -1 if there is none. */
  nextNode(): number {
    const { frontier, decisions } = this;
    const { isUndecided } = this.shares;
    let next = -1;
    for (let place = frontier.length - 1; place >= 0; place--) {
      if (!isUndecided[frontier[place]]) continue;
      next = frontier[place];
      if (decisions[next] === KEPT) break;
    }
    return next;
  }

  /** This neighbour would add to the profit of every larger set up to this weight. */
  wouldAlwaysGain(node: number, maxWeight: number): boolean {
    const weight = this.model.weights[node];
    return this.leastEarnings[node] > weight * (maxWeight + weight / 2);
  }

  /** Returns what that earns. The neighbours whose shares it frees are added to `raised`. */
  join(node: number, raised: number[]): number {
    const { seats, members, cliqueOfSeat } = this.model.cliques;
    const { shares, duals, cutsAt, isOnFrontier } = this;
    const firstSeat = this.model.nodeCount;
    let earned = this.prizes[node];
    this.isBlocked = false;
    this.nodes.push(node);
    this.frontierSizes.push(this.frontier.length);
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
        if (!isOnFrontier[other]) this.frontier.push(other);
        isOnFrontier[other] = 1;
        if (shares.values[firstSeat + seat] === 0) continue;
        shares.add(other, shares.values[firstSeat + seat]);
        raised.push(other);
      }
    }
    return earned;
  }

  /** Takes out the node that joined last. The shares have their own log. */
  leave(): void {
    const { seats, members, cliqueOfSeat } = this.model.cliques;
    const { shares, cutsAt, frontier } = this;
    const node = this.nodes.pop() as number;
    const frontierSize = this.frontierSizes.pop() as number;
    while (frontier.length > frontierSize) this.isOnFrontier[frontier.pop() as number] = 0;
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
