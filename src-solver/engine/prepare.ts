import { buildAdjacency, type Adjacency } from '../graph/graph';
import { costOf, spendingLimit, type Goal, type Problem } from '../graph/problem';
import { removableNodes } from '../search/state/removable';
import type { SearchProblem } from '../search/search';

/** A problem as the searches see it, and the way between their answers and the user's. */
export class PreparedProblem {
  readonly forSearch: SearchProblem;
  /** Removed in every answer: the forced nodes, and those that cost nothing. */
  private readonly settled: Int32Array;

  constructor(problem: Problem) {
    const { graph, goal } = problem;
    const costs = problem.costs ? Float64Array.from(problem.costs) : new Float64Array(graph.nodeCount).fill(1);
    for (const node of Array.from(problem.protectedNodes ?? [])) costs[node] = Infinity;
    const free = removableNodes({ graph, costs }).filter((node) => costs[node] === 0);
    this.settled = Int32Array.from(new Set([...Array.from(problem.forcedNodes ?? []), ...free]));

    let searchGoal: Goal = goal;
    let dearest = Infinity;
    if (goal.kind !== 'cap') {
      // Half of the tolerance goes to the search, so that its own rounding cannot make an answer infeasible.
      const left = (goal.budget + spendingLimit(goal.budget)) / 2 - costOf(problem.costs, this.settled);
      dearest = Math.max(0, costs.every((cost) => cost === Math.floor(cost)) ? Math.floor(left) : left);
      searchGoal = { ...goal, budget: dearest };
    }
    for (const node of this.settled) costs[node] = Infinity;
    this.forSearch = {
      graph: withoutEdgesAt(graph, this.settled),
      goal: searchGoal,
      costs: costs.map((cost) => (cost > 0 && cost <= dearest ? cost : Infinity)),
    };
  }

  toSearch(removed: ArrayLike<number>): Int32Array {
    return Int32Array.from(removed).filter((node) => this.forSearch.costs[node] < Infinity);
  }

  fromSearch(removed: ArrayLike<number>): Int32Array {
    const nodes = new Int32Array(this.settled.length + removed.length);
    nodes.set(this.settled);
    nodes.set(removed, this.settled.length);
    return nodes.sort();
  }

  /** Every removable node but those that would stay alone anyway: the fewest pairs that any budget can reach. */
  removeAll(): Int32Array {
    const { offsets, neighbours, nodeCount } = this.forSearch.graph;
    const removable = removableNodes(this.forSearch);
    const isRemoved = new Uint8Array(nodeCount);
    for (const node of removable) isRemoved[node] = 1;
    const byRisingDegree = removable.sort((a, b) => offsets[a + 1] - offsets[a] - (offsets[b + 1] - offsets[b]));
    for (const node of byRisingDegree) {
      if (neighbours.subarray(offsets[node], offsets[node + 1]).every((other) => isRemoved[other])) isRemoved[node] = 0;
    }
    return removable.filter((node) => isRemoved[node] === 1);
  }
}

function withoutEdgesAt(graph: Adjacency, nodes: Int32Array): Adjacency {
  const { nodeCount, edgeCount, offsets, neighbours } = graph;
  if (nodes.length === 0) return { nodeCount, edgeCount, offsets, neighbours };
  const isGone = new Uint8Array(nodeCount);
  for (const node of nodes) isGone[node] = 1;
  const edgeEnds = new Int32Array(2 * edgeCount);
  let endCount = 0;
  for (let node = 0; node < nodeCount; node++) {
    for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
      if (neighbours[slot] < node || isGone[node] || isGone[neighbours[slot]]) continue;
      edgeEnds[endCount++] = node;
      edgeEnds[endCount++] = neighbours[slot];
    }
  }
  return buildAdjacency(nodeCount, edgeEnds.subarray(0, endCount));
}
