import type { Random } from '../random';
import type { ResidualGraph } from '../state/residual-graph';
import type { SoftBudget } from './soft-budget';
import type { ArticulationFinder } from '../cuts/articulation-finder';
import { GUMBEL_NOISE, NOISE_MASK } from '../annealing/noise';

const MOVES_PER_SWEEP = 64;
/** A component is small up to this many times the root of a node's price, which is about the size that pays to cut. */
const SMALL_SIZE = 4;

/**
 * Rearranges small components, with exact values. A move takes one component, or the one that a removed node would make,
 * weighs every way to cut it with one node or none, and draws one by its energy.
 */
export class ExactAnnealer {
  constructor(
    private readonly residual: ResidualGraph,
    private readonly cuts: ArticulationFinder,
  ) {}

  anneal(softBudget: SoftBudget, random: Random, work: number): void {
    const { residual } = this;
    const { removed, graph, weights } = residual;
    for (const end = residual.work + work; residual.work < end;) {
      const moves = Math.max(MOVES_PER_SWEEP, removed.size >> 2);
      const smallPairs = SMALL_SIZE ** 2 * softBudget.price * softBudget.typicalCost;
      for (let move = 0; move < moves && residual.work < end; move++) {
        const isCut = (move & 3) === 0 || removed.size === 0;
        const root = isCut ? random.below(graph.nodeCount) : removed.nodes[random.below(removed.size)];
        const size = this.sizeAround(root);
        // Larger components are examined so much less often that they take less time in all.
        if ((size > weights[root] || size > 1) && random.fraction() * size * size < smallPairs)
          this.recut(root, softBudget, random);
        residual.work += 8;
      }
      softBudget.steer(residual.spent);
    }
  }

  /** The share of the remaining nodes that lie in small components. Valid just after the residual graph's `reset`. */
  smallShare(softBudget: SoftBudget): number {
    const { componentSize } = this.residual;
    const largestSmall = SMALL_SIZE * Math.sqrt(softBudget.price * softBudget.typicalCost);
    let small = 0;
    let all = 1;
    for (let component = 0; componentSize[component] > 0; component++) {
      all += componentSize[component];
      if (componentSize[component] <= largestSmall) small += componentSize[component];
    }
    return small / all;
  }

  private sizeAround(node: number): number {
    const { residual } = this;
    return residual.isRemoved(node)
      ? residual.sizeIfRestored(node)
      : residual.componentSize[residual.componentOf[node]];
  }

  private recut(root: number, softBudget: SoftBudget, random: Random): void {
    const { residual, cuts } = this;
    const { costs } = residual;
    const { members, pairsWithout } = cuts;
    const { temperature, typicalCost } = softBudget;
    const current = residual.isRemoved(root) ? root : -1;
    const price = softBudget.priceAt(residual.spent - (current < 0 ? 0 : costs[root]) + typicalCost / 2);
    cuts.examine(root);
    let chosen = -1;
    let lowest = cuts.pairs + temperature * GUMBEL_NOISE[random.bits() & NOISE_MASK];
    const reach = -temperature * GUMBEL_NOISE[NOISE_MASK];
    for (let place = 0; place < cuts.memberCount; place++) {
      const energy = pairsWithout[place] + price * costs[members[place]];
      if (energy > lowest + reach) continue;
      const drawn = energy + temperature * GUMBEL_NOISE[random.bits() & NOISE_MASK];
      if (drawn >= lowest) continue;
      lowest = drawn;
      chosen = members[place];
    }
    if (chosen === current) return;
    if (current >= 0) residual.restore(current);
    if (chosen >= 0) residual.remove(chosen);
    softBudget.notice(residual);
  }
}
