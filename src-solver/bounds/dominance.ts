import { areAdjacent, degreeOf, neighboursOf, type Adjacency } from '../graph/graph';
import { FREE, KEPT } from './branch-and-bound';
import type { BudgetBoundProblem } from './problem';

/** Testing a node takes the square of its degree. */
const MAX_SIMPLICIAL_DEGREE = 64;

/**
 * `KEPT` for the nodes that some optimum keeps, all at once, and `FREE` for the others. Beside the protected nodes, those
 * are nodes whose neighbours form a clique, cost no more and weigh no less: removing such a neighbour instead is no worse.
 */
export function neverRemoved({
  graph,
  costs,
  weights,
}: Pick<BudgetBoundProblem, 'graph' | 'costs' | 'weights'>): Uint8Array {
  const decisions = Uint8Array.from(costs, (cost) => (cost < Infinity ? FREE : KEPT));
  for (let node = 0; node < graph.nodeCount; node++) {
    if (decisions[node] === KEPT || degreeOf(graph, node) > MAX_SIMPLICIAL_DEGREE) continue;
    const around = neighboursOf(graph, node);
    const canStandIn = (other: number): boolean =>
      decisions[other] === FREE && costs[other] <= costs[node] && weights[other] >= weights[node];
    if (around.every(canStandIn) && isClique(graph, around)) decisions[node] = KEPT;
  }
  return decisions;
}

function isClique(graph: Adjacency, nodes: Int32Array): boolean {
  return nodes.every((node, place) => nodes.subarray(0, place).every((other) => areAdjacent(graph, node, other)));
}
