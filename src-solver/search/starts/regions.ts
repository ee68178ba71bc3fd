import type { Random } from '../random';
import { NodeHeap } from '../state/node-heap';
import type { WeightedGraph } from '../state/weighted-graph';

/** Grows regions from random seeds, always the lightest next, and removes the nodes where two of them meet. */
export function regionStart({ graph, costs, weights }: WeightedGraph, regionCount: number, random: Random): Int32Array {
  const { nodeCount, offsets, neighbours } = graph;
  const regionOf = new Int32Array(nodeCount).fill(-1);
  const isQueued = new Uint8Array(nodeCount);
  const nextInQueue = new Int32Array(nodeCount).fill(-1);
  const head = new Int32Array(regionCount);
  const tail = new Int32Array(regionCount);
  const lightest = new NodeHeap(regionCount);
  for (let region = 0; region < regionCount; region++) {
    const seed = random.below(nodeCount);
    if (isQueued[seed] !== 0) continue;
    isQueued[seed] = 1;
    head[region] = tail[region] = seed;
    lightest.push(region, 0);
  }
  const removed: number[] = [];
  while (lightest.size > 0) {
    const weight = lightest.lowestKey();
    const region = lightest.pop();
    const node = head[region];
    const end = offsets[node + 1];
    let slot = offsets[node];
    while (slot < end && (regionOf[neighbours[slot]] < 0 || regionOf[neighbours[slot]] === region)) slot++;
    if (slot < end && costs[node] < Infinity) {
      removed.push(node);
    } else {
      regionOf[node] = region;
      for (slot = offsets[node]; slot < end; slot++) {
        if (isQueued[neighbours[slot]]) continue;
        isQueued[neighbours[slot]] = 1;
        nextInQueue[tail[region]] = neighbours[slot];
        tail[region] = neighbours[slot];
      }
    }
    head[region] = nextInQueue[node];
    if (head[region] >= 0) lightest.push(region, weight + weights[node]);
  }
  return Int32Array.from(removed);
}
