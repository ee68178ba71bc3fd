import type { Adjacency } from '../../graph/graph';
import type { WeightedGraph } from '../state/weighted-graph';
import { unreduced, type Reduction } from './reduction';

/** Fewer nodes fit the processor's cache in any order. */
const MIN_NODES = 20_000;
/** Numbers this close count as near, and an order with this share of near edges is left alone. */
const NEAR = 2000;
const GOOD_NEAR_SHARE = 0.7;

/** The same graph numbered breadth first, so that neighbours lie close in memory. */
export function renumber(weighted: WeightedGraph): Reduction {
  const { graph, costs, weights, innerPairs, fixedPairs } = weighted;
  const { nodeCount, edgeCount, offsets, neighbours } = graph;
  if (nodeCount < MIN_NODES || nearShare(graph) >= GOOD_NEAR_SHARE) return unreduced(weighted);
  const order = new Int32Array(nodeCount);
  const numberOf = new Int32Array(nodeCount).fill(-1);
  const renumbered = {
    nodeCount,
    edgeCount,
    offsets: new Int32Array(nodeCount + 1),
    neighbours: new Int32Array(neighbours.length),
  };
  for (let head = 0, tail = 0, root = 0, filled = 0; head < nodeCount; head++) {
    while (head === tail && numberOf[root] >= 0) root++;
    if (head === tail) order[(numberOf[root] = tail++)] = root;
    for (let slot = offsets[order[head]]; slot < offsets[order[head] + 1]; slot++) {
      const neighbour = neighbours[slot];
      if (numberOf[neighbour] < 0) order[(numberOf[neighbour] = tail++)] = neighbour;
      renumbered.neighbours[filled++] = numberOf[neighbour];
    }
    renumbered.offsets[head + 1] = filled;
  }
  const reduced = {
    graph: renumbered,
    costs: inOrder(costs, order),
    weights: inOrder(weights, order),
    innerPairs: innerPairs && inOrder(innerPairs, order),
    fixedPairs,
  };
  return { reduced, ...mapping(order, numberOf, reduced.costs) };
}

function inOrder(values: Float64Array, order: Int32Array): Float64Array {
  if (values.every((value) => value === values[0])) return values;
  const moved = new Float64Array(values.length);
  for (let place = 0; place < order.length; place++) moved[place] = values[order[place]];
  return moved;
}

function mapping(order: Int32Array, numberOf: Int32Array, costs: Float64Array): Omit<Reduction, 'reduced'> {
  return {
    down: (nodes) => nodes.map((node) => numberOf[node]).filter((node) => costs[node] < Infinity),
    up: (nodes) => nodes.map((node) => order[node]),
  };
}

function nearShare({ nodeCount, offsets, neighbours }: Adjacency): number {
  let nearCount = 0;
  for (let node = 0; node < nodeCount; node++) {
    for (let slot = offsets[node]; slot < offsets[node + 1]; slot++)
      if (Math.abs(neighbours[slot] - node) <= NEAR) nearCount++;
  }
  return nearCount / (neighbours.length || 1);
}
