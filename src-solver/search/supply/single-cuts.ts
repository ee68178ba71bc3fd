import type { Steps } from '../../basics/steps';
import { ConnectionFailures } from '../../damage/supply/connection-failures';
import { affordablePart, type SupplyProblem } from './problem';

/** The elements that alone cut off the most demand for their cost, as far as this budget goes. That holds under any flow. */
export function* cuttingOffMost(problem: SupplyProblem, budget: number): Steps<Int32Array> {
  const { system, costs } = problem;
  const failures = new ConnectionFailures(system);
  const intact = yield* failures.serving([]);
  const harmPerCost = (yield* failures.singles([])).map((served, element) => (intact - served) / costs[element]);
  const harmful: number[] = [];
  harmPerCost.forEach((harm, element) => harm > 0 && harmful.push(element));
  harmful.sort((one, other) => harmPerCost[other] - harmPerCost[one] || one - other);
  return affordablePart(problem, Int32Array.from(harmful), budget);
}
