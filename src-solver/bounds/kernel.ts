import { kernelOf } from '../search/reduce/kernel';
import { unreduced, type Reduction } from '../search/reduce/reduction';
import { KEPT } from './branch-and-bound';
import { neverRemoved } from './dominance';
import type { BudgetBoundProblem } from './problem';

/** A smaller graph with the same optimum, in which the nodes that need not be removed cost Infinity. */
export function kernelForBounds(problem: BudgetBoundProblem): Reduction {
  const { graph, weights, goal } = problem;
  const decisions = neverRemoved(problem);
  const costs = problem.costs.map((cost, node) => (decisions[node] === KEPT ? Infinity : cost));
  // Merging nodes shortens paths.
  return (goal.kind === 'hops' ? unreduced : kernelOf)({ graph, costs, weights });
}
