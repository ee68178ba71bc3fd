import { withoutEdgesAt } from '../../damage/elements';
import { rulesOf } from '../../damage/list';
import { costOf, spendingLimit, type Problem } from '../../damage/problem';
import type { SearchProblem } from '../../search/search';
import { asNodeRemoval } from './node-removal';
import { SearchWeights } from './search-weights';

/** A problem as the searches see it, and the way between their answers and the user's. */
export class PreparedProblem {
  readonly forSearch: SearchProblem;
  /** An optimum of the searches' problem is one of the user's, in spite of the rounding of weights. */
  readonly isExact: boolean;
  private readonly settled: Int32Array;
  private readonly isOrdered: boolean;

  constructor(problem: Problem) {
    const rules = rulesOf(problem.goal);
    const { graph, edgeLength, costs, weights: trueWeights, settled } = asNodeRemoval(problem);
    this.isOrdered = rules.isOrdered ?? false;
    this.settled = settled;

    const weights = new SearchWeights(trueWeights);
    const searchCap = rules.cap === undefined ? undefined : weights.cap(rules.cap);
    this.isExact = searchCap?.isExact ?? weights.values.every((weight, node) => weight === trueWeights[node]);
    const budget = rules.budget === undefined ? Infinity : budgetLeft(rules.budget, costs, this.settled);
    for (const node of this.settled) costs[node] = Infinity;
    this.forSearch = {
      graph: withoutEdgesAt(graph, this.settled),
      goal: rules.rescaled(edgeLength, searchCap?.value ?? budget),
      costs: costs.map((cost) => (cost > 0 && cost <= budget ? cost : Infinity)),
      weights: weights.values,
    };
  }

  toSearch(removed: ArrayLike<number>): Int32Array {
    return Int32Array.from(removed).filter((node) => this.forSearch.costs[node] < Infinity);
  }

  fromSearch(removed: ArrayLike<number>): Int32Array {
    const elements = new Int32Array(this.settled.length + removed.length);
    elements.set(this.settled);
    elements.set(removed, this.settled.length);
    return this.inStoredOrder(elements);
  }

  /** A set is kept in rising order, and a sequence as it is. */
  inStoredOrder(elements: ArrayLike<number>): Int32Array {
    return this.isOrdered ? Int32Array.from(elements) : Int32Array.from(elements).sort();
  }
}

function budgetLeft(budget: number, costs: Float64Array, settled: Int32Array): number {
  // Half of the tolerance goes to the search, so that its own rounding cannot make an answer infeasible.
  const left = (budget + spendingLimit(budget)) / 2 - costOf(costs, settled);
  return Math.max(0, costs.every((cost) => cost === Math.floor(cost)) ? Math.floor(left) : left);
}
