import { degreeOf } from '../../graph/graph';
import type { CapBoundProblem } from '../problem';

export interface Peeled {
  /** With those of the leaves folded in. */
  readonly weights: Float64Array;
  /** Folded or forced. */
  readonly isGone: Uint8Array;
  /** Some optimum removes all of these. */
  readonly forced: number[];
  /** In the order of folding. An answer that removes the leaf can remove the neighbour instead. */
  readonly folds: { readonly leaf: number; readonly neighbour: number }[];
}

/**
 * A leaf that costs no less than its neighbour is never the better one to remove, so its weight goes to the neighbour. One
 * that is then over the cap must go, which makes new leaves, and often breaks a sparse graph into many parts.
 */
export function peelLeaves({ graph, costs, weights: ownWeights, goal }: CapBoundProblem): Peeled {
  const { nodeCount, offsets, neighbours } = graph;
  const peeled: Peeled = { weights: ownWeights.slice(), isGone: new Uint8Array(nodeCount), forced: [], folds: [] };
  const { weights, isGone } = peeled;
  const degrees = new Int32Array(nodeCount).map((_, node) => degreeOf(graph, node));
  const leaves = Array.from(degrees.keys()).filter((node) => degrees[node] === 1);
  const takeOut = (node: number): void => {
    isGone[node] = 1;
    for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
      if (--degrees[neighbours[slot]] === 1) leaves.push(neighbours[slot]);
    }
  };
  for (const leaf of leaves) {
    if (isGone[leaf] || degrees[leaf] !== 1) continue;
    let slot = offsets[leaf];
    while (isGone[neighbours[slot]]) slot++;
    const neighbour = neighbours[slot];
    const weight = weights[leaf] + weights[neighbour];
    const isExact = weight - weights[leaf] === weights[neighbour] && weight - weights[neighbour] === weights[leaf];
    if (costs[leaf] < costs[neighbour] || !isExact) continue;
    weights[neighbour] = weight;
    peeled.folds.push({ leaf, neighbour });
    takeOut(leaf);
    if (weight <= goal.maxComponent) continue;
    peeled.forced.push(neighbour);
    takeOut(neighbour);
  }
  return peeled;
}
