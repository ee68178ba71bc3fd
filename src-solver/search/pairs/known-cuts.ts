import { finish, type Steps } from '../../basics/steps';
import type { Energy } from '../multilevel/cluster-annealer';
import { Hierarchy } from '../multilevel/hierarchy';
import { kernelOf } from '../reduce/kernel';
import type { Candidate } from '../search';
import { Partition } from '../state/partition';
import type { Operators } from './operators';

/** So many budgets' worth of nodes are kept, if they are few enough and the graph has so many times more. */
const KEPT_BUDGETS = 20;
const MOST_KEPT = 10_000;
const LEAST_SHRINKAGE = 5;
const PASSES_PER_TRY = 100;
const HEAT = 0.4;
/** What a unit costs within the budget, and what it costs more beyond it. */
const CHARGE = 0.3;
const FINE = 2;

/** Under a small budget an answer is a few whole cuts. The cycles find such cuts, but seldom a set that just fits. */
export class KnownCuts {
  readonly isWorthwhile: boolean;
  private readonly capacity: number;
  /** A set keeps the order of insertion, so the oldest come first. */
  private readonly members = new Set<number>();

  constructor(private readonly operators: Operators) {
    const { budget, typicalCost, weighted, parts } = operators;
    this.capacity = (KEPT_BUDGETS * budget) / typicalCost;
    this.isWorthwhile =
      parts.knownCuts && this.capacity < Math.min(MOST_KEPT, weighted.graph.nodeCount / LEAST_SHRINKAGE);
  }

  add(nodes: Int32Array): void {
    const { members } = this;
    for (const node of nodes) members.delete(node);
    for (const node of nodes) members.add(node);
    for (const oldest of members) if (members.size > this.capacity) members.delete(oldest);
  }

  /** With all other nodes protected the graph contracts to a few regions, which are annealed again and again. */
  *choosing(bestPairs: number, work: number): Steps<Int32Array> {
    const { weighted, budget, typicalCost, residual, random } = this.operators;
    const costs = new Float64Array(weighted.costs.length).fill(Infinity);
    for (const node of this.members) costs[node] = weighted.costs[node];
    const kernel = kernelOf({ ...weighted, costs });
    const regions = new Partition(kernel.reduced);
    const tryWork = PASSES_PER_TRY * regions.graph.neighbours.length;
    const chargeFor = (spent: number): number => CHARGE * spent + FINE * Math.max(0, spent - budget);
    let best: Candidate = { objective: Infinity, removed: new Int32Array(0) };
    while (regions.work < work && tryWork > 0) {
      const workBefore = regions.work;
      const price = (bestPairs / budget) * 3 ** random.fraction();
      const of: Energy['of'] = (spent, _, extraCost, extraPairs) =>
        chargeFor(spent + extraCost) - chargeFor(spent) + extraPairs / price;
      const hierarchy = new Hierarchy(regions, [], random);
      finish(hierarchy.coarsening({ netCost: budget * 4 ** random.fraction(), clusterWeight: Infinity }));
      const removed = finish(
        hierarchy.refining(tryWork, typicalCost, ({ annealer, heat, workEnd }) => {
          const energy = { cap: Infinity, temperature: HEAT * heat * typicalCost, of };
          while (annealer.work < workEnd) annealer.sweep(energy, random);
        }),
      );
      regions.reset(removed);
      if (regions.spent <= budget && regions.pairs < best.objective) best = { objective: regions.pairs, removed };
      residual.work += regions.work - workBefore;
      yield 0;
    }
    return kernel.up(best.removed);
  }
}
