import { sumOf } from '../../basics/sum';
import { Stamps } from '../../search/state/stamps';
import type { WeightedGraph } from '../../search/state/weighted-graph';
import { cliqueCover, type Cliques } from './cliques';

/** A connected set of nodes that may be a component. */
export interface Column {
  readonly nodes: Int32Array;
  readonly pairs: number;
  /** What removing its nodes would cost. */
  readonly cost: number;
  /** Those that it meets. */
  readonly cliques: Int32Array;
  /** The same for the same nodes, and most likely for no others. */
  readonly hash: number;
}

/** A subset-row cut: at most one component meets two of these three cliques. */
export type Cut = readonly [number, number, number];

/** Multipliers of the model's rows. Any at all give a bound. */
export interface Duals {
  readonly ofBudget: number;
  readonly ofCliques: Float64Array;
  readonly cuts: readonly Cut[];
  readonly ofCuts: Float64Array;
  /** By node: the prize for covering it, if it must be kept. */
  readonly ofKept: Float64Array;
}

/**
 * An answer as a choice of components: at most one meets each clique, they cover the kept nodes, and what they leave
 * uncovered fits the budget.
 */
export class ComponentModel {
  readonly cliques: Cliques;
  readonly nodeCount: number;
  readonly weights: Float64Array;
  /** 0 for a node that may not be removed. */
  readonly costs: Float64Array;
  /** A component's pairs are the sum of these plus half of its squared weight. */
  readonly ownPairs: Float64Array;
  private readonly ownMagnitude: number;
  private readonly met: Stamps;

  constructor(
    readonly weighted: WeightedGraph,
    readonly budget: number,
  ) {
    const { graph, costs, weights, innerPairs } = weighted;
    this.cliques = cliqueCover(graph);
    this.nodeCount = graph.nodeCount;
    this.weights = weights;
    this.costs = costs.map((cost) => (cost < Infinity ? cost : 0));
    this.ownPairs = weights.map((weight, node) => (innerPairs?.[node] ?? 0) - weight ** 2 / 2);
    this.ownMagnitude = sumOf(weights.map((weight, node) => (innerPairs?.[node] ?? 0) + weight ** 2));
    this.met = new Stamps(this.cliques.count);
  }

  /** What a set earns for holding each node. */
  prizesUnder({ ofBudget, ofKept }: Duals): Float64Array {
    return this.costs.map((cost, node) => ofBudget * cost - this.ownPairs[node] + ofKept[node]);
  }

  /** By node: its prize less the duals of all its cliques. */
  marginalsUnder(duals: Duals): Float64Array {
    const { members, cliqueOfSeat } = this.cliques;
    const marginals = this.prizesUnder(duals);
    members.items.forEach((node, seat) => (marginals[node] -= duals.ofCliques[cliqueOfSeat[seat]]));
    return marginals;
  }

  /** The bound that these duals give if no set has a profit, and the size of its terms. */
  dualObjective(duals: Duals): { value: number; magnitude: number } {
    const earned = duals.ofBudget * sumOf(this.costs) + sumOf(duals.ofKept) + (this.weighted.fixedPairs ?? 0);
    const paid = duals.ofBudget * this.budget + sumOf(duals.ofCliques) + sumOf(duals.ofCuts);
    return { value: earned - paid, magnitude: earned + paid + this.ownMagnitude };
  }

  columnOf(nodes: Int32Array): Column {
    const { seats, cliqueOfSeat } = this.cliques;
    const stamp = this.met.next();
    const cliques: number[] = [];
    let [weight, pairs, cost, hash] = [0, 0, 0, 0];
    for (const node of nodes) {
      pairs += weight * this.weights[node] + (this.weighted.innerPairs?.[node] ?? 0);
      weight += this.weights[node];
      cost += this.costs[node];
      hash += scrambled(node);
      for (let place = seats.offsets[node]; place < seats.offsets[node + 1]; place++) {
        const clique = cliqueOfSeat[seats.items[place]];
        if (this.met.of[clique] !== stamp) cliques.push(clique);
        this.met.of[clique] = stamp;
      }
    }
    return { nodes, pairs, cost, cliques: Int32Array.from(cliques), hash };
  }
}

function scrambled(node: number): number {
  const mixed = Math.imul(node + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) * 1021 + (mixed >>> 20);
}
