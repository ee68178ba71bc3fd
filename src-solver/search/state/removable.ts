import { degreeOf } from '../../graph/graph';
import type { SearchProblem } from '../search';

/** The nodes that may be removed and whose removal can matter. */
export function removableNodes({ graph, costs }: Pick<SearchProblem, 'graph' | 'costs'>): Int32Array {
  const nodes = new Int32Array(graph.nodeCount);
  let count = 0;
  for (let node = 0; node < graph.nodeCount; node++) {
    if (costs[node] < Infinity && degreeOf(graph, node) > 0) nodes[count++] = node;
  }
  return nodes.slice(0, count);
}
