import type { Partition } from '../partition';
import type { Random } from '../random';
import { NodeHeap } from './node-heap';

const SEEDS = 8;
const FAR = 0;
const BORDER = 1;
const INSIDE = 2;

/**
 * A border of at most this cost that cuts much weight off a component. Clusters grow from a few random members, always
 * by the nearby node that adds the fewest nodes to the border. Annealing rarely finds these: no part of one gains alone.
 */
export function clusterBorder(partition: Partition, members: Int32Array, costLimit: number, random: Random): number[] {
  let best = { yield: 0, border: [] as number[] };
  for (let tries = 0; tries < SEEDS; tries++) {
    const grown = growCluster(partition, members[random.below(members.length)], costLimit, members.length / 2, random);
    if (grown.yield > best.yield) best = grown;
  }
  return best.border;
}

function growCluster(partition: Partition, seed: number, costLimit: number, sizeLimit: number, random: Random): { yield: number; border: number[] } {
  const { graph, costs, weights } = partition;
  const { nodeCount, offsets, neighbours } = graph;
  const place = new Uint8Array(nodeCount);
  /** For a node next to the cluster or its border: 1 + the far neighbours that it would add to the border. */
  const farCount = new Int32Array(nodeCount);
  const heap = new NodeHeap(nodeCount);
  const reached: number[] = [];
  const insiders: number[] = [];
  const remainingAround = (node: number): Int32Array => {
    partition.work += 3 * (offsets[node + 1] - offsets[node]);
    return neighbours.subarray(offsets[node], offsets[node + 1]).filter((other) => !partition.isRemoved(other));
  };
  const queue = (node: number): void => {
    if (heap.size < nodeCount) heap.push(node, farCount[node] - Number(place[node] === BORDER) + random.fraction());
  };
  let borderCost = 0;
  let weight = 0;
  const reach = (node: number): void => {
    place[node] = BORDER;
    borderCost += Math.min(costs[node], 2 * costLimit);
    weight += weights[node];
    reached.push(node);
    for (const other of [node, ...remainingAround(node)]) {
      if (farCount[other] === 0) farCount[other] = 1 + remainingAround(other).filter((next) => place[next] === FAR).length;
      else if (other !== node) farCount[other]--;
      if (place[other] !== INSIDE) queue(other);
    }
  };

  let best = { yield: 0, reachedCount: 0, insiderCount: 0 };
  for (let node = seed; insiders.length < sizeLimit; node = heap.pop()) {
    if (place[node] !== INSIDE) {
      for (const other of [node, ...remainingAround(node)]) if (place[other] === FAR) reach(other);
      place[node] = INSIDE;
      insiders.push(node);
      borderCost -= Math.min(costs[node], 2 * costLimit);
      if (borderCost > costLimit) break;
      // Small clusters have the best ratios, but the annealers find those by themselves.
      const clusterYield = weight / (borderCost + costLimit / 2);
      if (clusterYield > best.yield) best = { yield: clusterYield, reachedCount: reached.length, insiderCount: insiders.length };
    }
    if (heap.size === 0) break;
  }
  const inside = new Set(insiders.slice(0, best.insiderCount));
  return { yield: best.yield, border: reached.slice(0, best.reachedCount).filter((node) => !inside.has(node)) };
}
