import { budgetLeft } from '../budget';
import { elementsOf } from '../elements';
import type { Problem } from '../problem';
import { outbreakGoalOf } from './goal';

/** What may be spent, and on what. */
export interface Spending {
  /** By element: Infinity for one that may not be removed. */
  readonly costs: Float64Array;
  readonly budget: number;
  /** Removed and paid for already. No answer here lists them. */
  readonly settled: Int32Array;
}

/** A known case is infected already. */
export function unremovableOf({ remove, cases = [] }: Problem): ArrayLike<number> {
  return remove === 'edges' ? [] : cases;
}

/** No removal enlarges an outbreak, so what costs nothing is settled like what is forced. */
export function spendingOf(problem: Problem): Spending {
  const elements = elementsOf(problem);
  const costs = problem.costs ? Float64Array.from(problem.costs) : new Float64Array(elements.count).fill(1);
  for (const barred of [elements.protected, unremovableOf(problem)]) {
    for (const element of Array.from(barred)) costs[element] = Infinity;
  }
  const chosen = new Set(Array.from(elements.forced));
  costs.forEach((cost, element) => cost === 0 && chosen.add(element));
  const settled = Int32Array.from(chosen);
  const budget = budgetLeft(outbreakGoalOf(problem).budget, costs, settled);
  for (const element of settled) costs[element] = Infinity;
  return { costs: costs.map((cost) => (cost <= budget ? cost : Infinity)), budget, settled };
}

export function withSettled({ settled }: Spending, removed: ArrayLike<number>): Int32Array {
  const all = new Int32Array(settled.length + removed.length);
  all.set(settled);
  all.set(removed, settled.length);
  return all;
}

/** Takes the elements in this order, each if it still fits the budget. */
export function affordable({ costs, budget }: Spending, elements: Int32Array): Int32Array {
  let left = budget;
  return elements.filter((element) => costs[element] <= left && (left -= costs[element]) >= 0);
}
