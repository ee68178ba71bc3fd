import { countingPairsWithinHops } from '../damage/hops/close-pairs';
import { costOf } from '../damage/problem';
import { componentWeights, findComponents, weightedPairs } from '../graph/components';
import type { BudgetBoundProblem, CapBoundProblem, Work } from './problem';
import type { Proof } from './proof';

/** Offers these nodes as an answer, if they fit the budget. Returns their objective, or else Infinity. */
export function* offering(problem: BudgetBoundProblem, proof: Proof, removed: Int32Array): Work<number> {
  const { graph, goal, costs, weights } = problem;
  if (!(costOf(costs, removed) <= goal.budget)) return Infinity;
  const objective =
    goal.kind === 'hops'
      ? yield* countingPairsWithinHops(graph, removed, goal.hops, weights)
      : weightedPairs(findComponents(graph, removed), weights);
  proof.offer({ objective, removed });
  return objective;
}

/** Offers these nodes as an answer, if they bring every component under the cap. Says whether they do. */
export function offerUnderCap(problem: CapBoundProblem, proof: Proof, removed: Int32Array): boolean {
  const { graph, goal, costs, weights } = problem;
  const totals = componentWeights(findComponents(graph, removed), weights);
  const isFeasible = totals.every((total) => total <= goal.maxComponent);
  if (isFeasible) proof.offer({ objective: costOf(costs, removed), removed });
  return isFeasible;
}
