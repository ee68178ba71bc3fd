import { edgeEndsOf, elementsOf, withoutEdgesAt } from '../graph/elements';
import { rulesOf } from '../graph/goals';
import { buildAdjacency, type Adjacency } from '../graph/graph';
import { costOf, spendingLimit, type Problem } from '../graph/problem';
import type { SearchProblem } from '../search/search';
import { removableNodes } from '../search/state/removable';
import { SearchWeights } from './search-weights';

/**
 * A problem as the searches see it, and the way between their answers and the user's. The searches only remove nodes. To
 * remove edges, each edge gets a weightless node in its middle, numbered as the edge, and the true nodes are protected.
 */
export class PreparedProblem {
  readonly forSearch: SearchProblem;
  /** An optimum of the searches' problem is one of the user's, in spite of the rounding of weights. */
  readonly isExact: boolean;
  /** Removed in every answer: the forced elements, those that cost nothing, and nodes that alone are over the cap. */
  private readonly settled: Int32Array;
  private readonly isOrdered: boolean;

  constructor(problem: Problem) {
    const elements = elementsOf(problem);
    const rules = rulesOf(problem.goal);
    const isSubdivided = elements.noun === 'edge';
    const graph = isSubdivided ? subdivided(problem.graph) : problem.graph;
    const costs = new Float64Array(graph.nodeCount).fill(1).fill(Infinity, elements.count);
    if (problem.costs) costs.set(problem.costs);
    for (const element of Array.from(elements.protected)) costs[element] = Infinity;
    const firstTrueNode = graph.nodeCount - problem.graph.nodeCount;
    const trueWeights = new Float64Array(graph.nodeCount).fill(1, firstTrueNode);
    if (problem.weights) trueWeights.set(problem.weights, firstTrueNode);
    const settled = new Set(removableNodes({ graph, costs }).filter((node) => costs[node] === 0));
    trueWeights.forEach(
      (weight, node) => costs[node] === 0 && weight > spendingLimit(rules.cap ?? Infinity) && settled.add(node),
    );
    for (const element of Array.from(elements.forced)) settled.add(element);
    this.isOrdered = rules.isOrdered ?? false;
    // An order decides when a heavy node goes, and must not count those that have gone.
    if (this.isOrdered) for (const node of settled) trueWeights[node] = 0;
    else trueWeights.forEach((weight, node) => weight > spendingLimit(rules.cap ?? Infinity) && settled.add(node));
    this.settled = Int32Array.from(settled);

    const weights = new SearchWeights(trueWeights);
    const searchCap = rules.cap === undefined ? undefined : weights.cap(rules.cap);
    this.isExact = searchCap?.isExact ?? weights.values.every((weight, node) => weight === trueWeights[node]);
    const budget = rules.budget === undefined ? Infinity : budgetLeft(rules.budget, costs, this.settled);
    for (const node of this.settled) costs[node] = Infinity;
    this.forSearch = {
      graph: withoutEdgesAt(graph, this.settled),
      goal: rules.rescaled(isSubdivided ? 2 : 1, searchCap?.value ?? budget),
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

function subdivided(graph: Adjacency): Adjacency {
  const { nodeCount, edgeCount } = graph;
  const edgeEnds = edgeEndsOf(graph);
  const halfEdgeEnds = new Int32Array(2 * edgeEnds.length);
  edgeEnds.forEach((node, end) => {
    halfEdgeEnds[2 * end] = end >> 1;
    halfEdgeEnds[2 * end + 1] = edgeCount + node;
  });
  return buildAdjacency(edgeCount + nodeCount, halfEdgeEnds);
}
