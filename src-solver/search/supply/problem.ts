import type { Flow, SupplySystem } from '../../damage/supply/system';

/**
 * What the searches and the prover see. Forced elements have failed already and are paid for, and one that may not be
 * removed costs Infinity. The objective is the demand served.
 */
export interface SupplyProblem {
  readonly goal: { readonly kind: 'supply'; readonly budget: number; readonly flow: Flow };
  readonly system: SupplySystem;
  readonly costs: Float64Array;
}

/** Takes the elements in this order, each if it still fits the budget, and sorts them. */
export function affordablePart({ costs, goal }: SupplyProblem, ranked: Int32Array, budget = goal.budget): Int32Array {
  let left = budget;
  return ranked.filter((element) => costs[element] <= left && (left -= costs[element]) >= 0).sort();
}
