import { rootForest } from '../../graph/forest';
import { Effort } from '../effort';
import type { BoundProblem, BoundGoal, Work } from '../problem';
import type { Proof } from '../proof';
import { HopPass, type HopForest } from './hop-pass';
import { provingByPrices, type ExactPass } from './price-search';
import { profilesOutside } from './profiles';

/** Several profiles are kept for each node, and this keeps them within some hundreds of megabytes. */
const MAX_NODES_TIMES_HOPS = 2_000_000;

/** Solves a forest under a hop limit exactly, unless it has too many states. It does nothing on a graph with a cycle. */
export function* provingForestHops(problem: BoundProblem<Extract<BoundGoal, { kind: 'hops' }>>, proof: Proof): Work {
  const { graph, weights, goal } = problem;
  const hops = Math.min(goal.hops, graph.nodeCount);
  const rooted = graph.nodeCount * (hops + 4) <= MAX_NODES_TIMES_HOPS && rootForest(graph);
  if (!rooted) return;
  const effort = new Effort();
  const forest: HopForest = { ...rooted, problem, hops, effort, outside: profilesOutside(rooted, weights, hops) };
  const solve = (price: number): Work<{ value: number; cost: number } | undefined> => new HopPass(forest, price).run();
  function* preparePasses(price: number, leastValue: number): Work<ExactPass> {
    yield;
    return (valueLimit) => new HopPass(forest, price, valueLimit - leastValue).findBest(leastValue);
  }
  yield* provingByPrices({ problem, effort, solve, preparePasses }, proof);
}
