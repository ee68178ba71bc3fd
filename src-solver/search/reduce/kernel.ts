import { DisjointSets } from '../../basics/disjoint-sets';
import { degreeOf } from '../../graph/graph';
import type { WeightedGraph } from '../state/weighted-graph';
import { contract, FOLDED, followedBy, unreduced, type Reduction } from './reduction';
import { renumber } from './renumber';

/** The graph with its adjacent protected nodes merged and its leaves folded, which loses no optimum. */
export function kernelOf(weighted: WeightedGraph): Reduction {
  return [foldLeaves, renumber].reduce(followedBy, mergeProtected(weighted));
}

function mergeProtected(weighted: WeightedGraph): Reduction {
  const { graph, costs, weights } = weighted;
  const { nodeCount, offsets, neighbours } = graph;
  let groups: DisjointSets | undefined;
  for (let node = 0; node < nodeCount; node++) {
    for (let slot = offsets[node]; slot < offsets[node + 1] && costs[node] === Infinity; slot++) {
      if (costs[neighbours[slot]] === Infinity)
        (groups ??= new DisjointSets(weights.slice())).join(node, neighbours[slot]);
    }
  }
  if (!groups) return unreduced(weighted);
  const leaderOf = new Int32Array(nodeCount).map((_, node) => groups.rootOf(node));
  return contract(weighted, leaderOf);
}

/** A leaf that is no cheaper than its neighbour is never the better one to remove. */
function foldLeaves(weighted: WeightedGraph): Reduction {
  const { graph, costs } = weighted;
  const leaderOf = new Int32Array(graph.nodeCount).map((_, node) => {
    if (degreeOf(graph, node) !== 1) return degreeOf(graph, node) === 0 ? FOLDED : node;
    const parent = graph.neighbours[graph.offsets[node]];
    return degreeOf(graph, parent) > 1 && costs[node] >= costs[parent] ? FOLDED : node;
  });
  return contract(weighted, leaderOf);
}
