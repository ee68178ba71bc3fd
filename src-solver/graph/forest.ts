import type { Adjacency } from './graph';

export interface RootedForest {
  /** Breadth first, so that each node comes after its parent. */
  readonly order: Int32Array;
  /** -1 for a root. */
  readonly parentOf: Int32Array;
}

/** Returns nothing for a graph with a cycle. */
export function rootForest({ nodeCount, edgeCount, offsets, neighbours }: Adjacency): RootedForest | undefined {
  if (edgeCount > nodeCount) return undefined;
  const unseen = -2;
  const parentOf = new Int32Array(nodeCount).fill(unseen);
  const order = new Int32Array(nodeCount);
  let treeCount = 0;
  for (let root = 0, head = 0, tail = 0; root < nodeCount; root++) {
    if (parentOf[root] !== unseen) continue;
    treeCount++;
    for (parentOf[(order[tail++] = root)] = -1; head < tail; head++) {
      for (let slot = offsets[order[head]]; slot < offsets[order[head] + 1]; slot++) {
        if (parentOf[neighbours[slot]] === unseen) parentOf[(order[tail++] = neighbours[slot])] = order[head];
      }
    }
  }
  return edgeCount === nodeCount - treeCount ? { order, parentOf } : undefined;
}
