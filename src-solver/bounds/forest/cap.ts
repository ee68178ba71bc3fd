import { costOf } from '../../damage/problem';
import { cheapestInForest } from '../../search/cap/forest';
import { offerUnderCap } from '../objective';
import type { CapBoundProblem, Work } from '../problem';
import type { Proof } from '../proof';
import { roundedDown } from '../rounding';

/** Solves a forest exactly, unless it has too many states. It does nothing on a graph with a cycle. */
export function* provingForestCap(problem: CapBoundProblem, proof: Proof): Work {
  const { graph, costs, goal, granularity } = problem;
  // No rounding in a sum of weights may exclude an answer.
  const removed = yield* cheapestInForest(problem, goal.maxComponent * (1 + graph.nodeCount * Number.EPSILON));
  if (!removed) return;
  offerUnderCap(problem, proof, removed);
  const cost = costOf(costs, removed);
  proof.raise(granularity > 0 ? cost : roundedDown(cost, cost, 2 * graph.nodeCount));
}
