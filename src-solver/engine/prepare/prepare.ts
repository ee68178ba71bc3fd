import { sumOf } from '../../basics/sum';
import { budgetLeft } from '../../damage/budget';
import { elementsOf, withoutEdgesAt } from '../../damage/elements';
import { rulesOf } from '../../damage/list';
import { costOf, type Problem } from '../../damage/problem';
import { obviousOptimum, quickAnswer } from '../../search/quick-answers';
import type { SearchProblem } from '../../search/search';
import type { PreparedSearch } from '../methods';
import { asNodeRemoval, rescaledGoal } from './node-removal';
import { SearchWeights } from './search-weights';

/** A problem as the searches that remove nodes see it. */
export class PreparedProblem implements PreparedSearch {
  readonly forSearch: SearchProblem;
  readonly isExact: boolean;
  readonly toObjective: (claimed: number) => number;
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
    const settledCost = costOf(costs, settled);
    const allCosts = problem.costs ? sumOf(Float64Array.from(problem.costs)) : elementsOf(problem).count;
    const areaUnit = sumOf(weights.values) * allCosts;
    this.toObjective = (claimed) => {
      if (rules.cap === undefined) return claimed / weights.scale / weights.scale;
      return this.isOrdered ? claimed / areaUnit : claimed + settledCost;
    };
    for (const node of this.settled) costs[node] = Infinity;
    for (let node = 0; node < costs.length; node++)
      if (!(costs[node] > 0 && costs[node] <= budget)) costs[node] = Infinity;
    this.forSearch = {
      graph: withoutEdgesAt(graph, this.settled),
      goal: rescaledGoal(problem.goal, edgeLength, searchCap?.value ?? budget),
      costs,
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
    return this.isOrdered ? elements : elements.sort();
  }

  quickAnswer(): Int32Array {
    return quickAnswer(this.forSearch);
  }

  obviousOptimum(): Int32Array | undefined {
    return obviousOptimum(this.forSearch);
  }
}
