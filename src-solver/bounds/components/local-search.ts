import type { Random } from '../../basics/random';
import { Stamps } from '../../search/state/stamps';
import { REMOVED } from '../branch-and-bound';
import { listsOf, transposed, type Lists } from './cliques';
import type { ComponentModel, Duals } from './model';

/** A walk ends after this many moves without a better set. */
const PATIENCE = 20;
const LEAST_TENURE = 8;

/**
 * Finds profitable sets quickly and without any promise: a tabu search that adds or drops one node at a time. A set may fall
 * apart on the way. As a column it then costs more than its parts, which does no harm.
 */
export class LocalSearch {
  private readonly isInside: Uint8Array;
  private readonly metCount: Int32Array;
  private readonly cutsAt: Lists;
  private readonly cutCounts: Uint8Array;
  /** By node: its prize less the duals of the cliques that no other node of the set meets. */
  private readonly marginals: Float64Array;
  /** By node: how many other nodes of the set share a clique with it, summed over its cliques. */
  private readonly contacts: Int32Array;
  private readonly tabuUntil: Int32Array;
  private readonly near: number[] = [];
  private readonly isNear: Stamps;
  private stamp = 0;
  private moveCount = 0;
  private weight = 0;
  private earned = 0;

  constructor(
    private readonly model: ComponentModel,
    private readonly duals: Duals,
    private readonly decisions: Uint8Array,
    private readonly random: Random,
  ) {
    const { nodeCount, cliques } = model;
    this.isInside = new Uint8Array(nodeCount);
    this.metCount = new Int32Array(cliques.count);
    this.cutsAt = transposed(listsOf(duals.cuts), cliques.count);
    this.cutCounts = new Uint8Array(duals.cuts.length);
    this.marginals = model.marginalsUnder(duals);
    this.contacts = new Int32Array(nodeCount);
    this.tabuUntil = new Int32Array(nodeCount);
    this.isNear = new Stamps(nodeCount);
  }

  /** The best other set on a walk from these nodes, if its profit is above `leastProfit`. */
  improve(start: Int32Array, leastProfit: number): { nodes: Int32Array; profit: number } | undefined {
    const { near, isInside } = this;
    this.stamp = this.isNear.next();
    this.weight = this.earned = near.length = 0;
    for (const node of start) this.flip(node);
    let bestProfit = Math.max(leastProfit, this.profit + leastProfit);
    let best: number[] | undefined;
    for (let idle = 0; idle < PATIENCE; idle++) {
      const node = this.bestMove();
      if (node < 0) break;
      this.flip(node);
      this.tabuUntil[node] = ++this.moveCount + LEAST_TENURE + this.random.below(2 * LEAST_TENURE);
      if (this.profit <= bestProfit) continue;
      [bestProfit, idle] = [this.profit + 1e-3 * leastProfit, 0];
      best = near.filter((each) => isInside[each]);
    }
    for (const node of near) if (isInside[node]) this.flip(node);
    this.moveCount += 3 * LEAST_TENURE;
    return best?.length ? { nodes: Int32Array.from(best), profit: bestProfit } : undefined;
  }

  private get profit(): number {
    return this.earned - this.weight ** 2 / 2;
  }

  /** The cuts are left out of the choice, though not of the profit. */
  private bestMove(): number {
    const { near, isInside, marginals, contacts, tabuUntil, moveCount, weight } = this;
    const { weights } = this.model;
    let best = -1;
    let bestGain = -Infinity;
    for (let place = 0; place < near.length; place++) {
      const node = near[place];
      if (tabuUntil[node] > moveCount || (!isInside[node] && contacts[node] === 0)) continue;
      const own = weights[node];
      const gain = isInside[node]
        ? own * (weight - own / 2) - marginals[node]
        : marginals[node] - own * (weight + own / 2);
      if (gain <= bestGain) continue;
      bestGain = gain;
      best = node;
    }
    return best;
  }

  private flip(node: number): void {
    const { seats, members, cliqueOfSeat } = this.model.cliques;
    const { isInside, metCount, marginals, contacts, cutsAt, cutCounts, duals, stamp } = this;
    const isNear = this.isNear.of;
    const sign = isInside[node] ? -1 : 1;
    this.earned += sign * marginals[node];
    this.weight += sign * this.model.weights[node];
    for (let place = seats.offsets[node]; place < seats.offsets[node + 1]; place++) {
      const clique = cliqueOfSeat[seats.items[place]];
      const othersInside = metCount[clique] - isInside[node];
      metCount[clique] += sign;
      for (let seat = members.offsets[clique]; seat < members.offsets[clique + 1]; seat++) {
        const other = members.items[seat];
        if (isNear[other] !== stamp && this.decisions[other] !== REMOVED) this.near.push(other);
        isNear[other] = stamp;
        if (other === node) continue;
        contacts[other] += sign;
        if (othersInside === isInside[other]) marginals[other] += sign * duals.ofCliques[clique];
      }
      for (let at = cutsAt.offsets[clique]; othersInside === 0 && at < cutsAt.offsets[clique + 1]; at++) {
        const cut = cutsAt.items[at];
        if ((cutCounts[cut] += sign) === (sign > 0 ? 2 : 1)) this.earned -= sign * duals.ofCuts[cut];
      }
    }
    isInside[node] += sign;
  }
}
