import { NodeHeap } from '../../basics/node-heap';
import type { Random } from '../../basics/random';
import { degreeOf } from '../../graph/graph';
import type { WeightedGraph } from '../state/weighted-graph';

/** Removes the node with the most remaining edges per unit of cost, again and again, until `budget` is passed. */
export function hubStart({ graph, costs, weights }: WeightedGraph, budget: number, random: Random): Int32Array {
  const { nodeCount, offsets, neighbours } = graph;
  const degrees = new Int32Array(nodeCount).map(
    (_, node) => degreeOf(graph, node) + Math.min(nodeCount, weights[node] / 2),
  );
  const queuedAt = degrees.slice();
  const heap = new NodeHeap(nodeCount);
  const queue = (node: number): void => heap.push(node, -(degrees[node] + random.fraction()) / costs[node]);
  for (let node = 0; node < nodeCount; node++) if (costs[node] < Infinity) queue(node);
  const removed: number[] = [];
  for (let spent = 0; spent < budget && heap.size > 0;) {
    const node = heap.pop();
    if (degrees[node] === 0) continue;
    if (degrees[node] < queuedAt[node]) {
      queuedAt[node] = degrees[node];
      queue(node);
      continue;
    }
    removed.push(node);
    spent += costs[node];
    for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) degrees[neighbours[slot]]--;
  }
  return Int32Array.from(removed);
}
