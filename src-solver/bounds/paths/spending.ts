import { FREE, nodesDecided, REMOVED } from '../branch-and-bound';
import type { BudgetBoundProblem } from '../problem';
import { roundedDown } from '../rounding';

/** What the removed nodes leave for the free ones, rounded up. */
export function budgetLeft({ costs, goal }: BudgetBoundProblem, decisions: Uint8Array): number {
  const removed = nodesDecided(decisions, REMOVED);
  const spent = removed.reduce((sum, node) => sum + costs[node], 0);
  return -roundedDown(spent - goal.budget, goal.budget, removed.length);
}

/** The removed nodes, and the free ones that fit, from the most removed down. */
export function roundedRemoval(problem: BudgetBoundProblem, decisions: Uint8Array, removal: Float64Array): Int32Array {
  const removed = nodesDecided(decisions, REMOVED);
  const candidates = nodesDecided(decisions, FREE).filter((node) => removal[node] > 0);
  let left = budgetLeft(problem, decisions);
  for (const node of candidates.sort((one, other) => removal[other] - removal[one])) {
    if (problem.costs[node] > left) continue;
    left -= problem.costs[node];
    removed.push(node);
  }
  return Int32Array.from(removed);
}
