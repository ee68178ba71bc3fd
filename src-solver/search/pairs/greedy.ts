import { NodeHeap } from '../../basics/node-heap';
import type { Random } from '../../basics/random';
import type { ArticulationFinder } from '../cuts/articulation-finder';
import type { ResidualGraph } from '../state/residual-graph';

/** Too small to reorder different prices; it only breaks ties. */
const TIE_NOISE = 1e-7;
/** Stands in for a price of 0, so that noise breaks its ties too. */
const NEXT_TO_NOTHING = 1e-100;
/** A price may have risen this much since it was queued and still count as the lowest, when many nodes are yet to go. */
const STALE_PRICE_SLACK = 1.02;
const EXACT_LAST_NODES = 50;
const LEAST_PASS_SHARE = 0.02;
/** A node is still removed if it gains this share of what it would have when its pass began. */
const KEPT_WORTH = 0.7;

/** Brings a residual graph to its budget, from either side, by the best pairs per unit of cost. */
export class Greedy {
  private readonly heap: NodeHeap;

  constructor(
    private readonly residual: ResidualGraph,
    private readonly cuts: ArticulationFinder,
    private readonly random: Random,
  ) {
    this.heap = new NodeHeap(residual.graph.nodeCount);
  }

  /** Restores the cheapest nodes until the rest fit the budget. */
  restoreDownTo(budget: number): void {
    const { residual, heap } = this;
    if (residual.spent <= budget) return;
    heap.size = 0;
    for (const node of residual.removed.copy()) heap.push(node, this.priceOf(node));
    while (residual.spent > budget && heap.size > 0) {
      const node = heap.pop();
      const price = this.priceOf(node);
      const slack =
        residual.spent > budget + EXACT_LAST_NODES * residual.costs[node] ? STALE_PRICE_SLACK : 1 + TIE_NOISE;
      if (price <= heap.lowestKey() * slack) residual.restore(node);
      else heap.push(node, price);
      residual.work += 30;
    }
  }

  /** Spends what is left of the budget on the nodes that gain most. A pass over the graph spends up to half of it. */
  removeUpTo(budget: number, cheapestCost: number): void {
    const { residual, heap } = this;
    while (residual.spent + cheapestCost <= budget) {
      const allowed = Math.max((budget - residual.spent) / 2, LEAST_PASS_SHARE * budget);
      const passLimit = Math.min(residual.spent + allowed, budget - cheapestCost);
      this.queueRemovals(budget - residual.spent);
      if (heap.size === 0) return;
      // The pass ends once most nodes have lost their worth to those before them.
      let credit = 0;
      do {
        const worth = -heap.lowestKey();
        const node = heap.pop();
        const { pairs } = residual;
        if (residual.spent + residual.costs[node] > budget) continue;
        residual.remove(node);
        const isWorthIt = credit === 0 || pairs - residual.pairs >= KEPT_WORTH * worth * residual.costs[node];
        if (!isWorthIt) residual.restore(node);
        credit += isWorthIt ? 2 : -1;
      } while (credit > 0 && heap.size > 0 && residual.spent <= passLimit);
    }
  }

  /** What a unit of budget is worth here: the price of the removed node at this rank, from 0 (cheapest) to 1. */
  priceAtRank(rank: number): number {
    const prices = Float64Array.from(this.residual.removed.copy(), (node) => this.priceOf(node)).sort();
    return prices[Math.floor(rank * (prices.length - 1))] ?? 1;
  }

  private priceOf(node: number): number {
    const pairs = this.residual.pairsIfRestored(node) || NEXT_TO_NOTHING;
    return (pairs * (1 + TIE_NOISE * this.random.fraction())) / this.residual.costs[node];
  }

  private queueRemovals(affordable: number): void {
    const { residual, heap, cuts } = this;
    const { componentOf, componentSize, costs, weights, innerPairs } = residual;
    const isExamined = new Uint8Array(residual.componentEnd);
    heap.size = 0;
    for (let root = 0; root < componentOf.length; root++) {
      const component = componentOf[root];
      if (component < 0 || isExamined[component]) continue;
      if (componentSize[component] === weights[root] && innerPairs[root] === 0) continue;
      isExamined[component] = 1;
      cuts.examine(root);
      for (let place = 0; place < cuts.memberCount; place++) {
        const node = cuts.members[place];
        const gain = cuts.gainAt(place) * (1 + TIE_NOISE * this.random.fraction());
        if (costs[node] <= affordable) heap.push(node, -gain / costs[node]);
      }
    }
  }
}
