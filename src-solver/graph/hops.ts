import type { Adjacency } from './graph';

/** The pairs at most `hops` edges apart without the removed nodes, by one bounded search from every node. */
export function pairsWithinHops(graph: Adjacency, removed: ArrayLike<number>, hops: number): number {
  const { nodeCount, offsets, neighbours } = graph;
  // A removed node looks already seen to every source.
  const seenBy = new Int32Array(nodeCount).fill(-1);
  for (let index = 0; index < removed.length; index++) seenBy[removed[index]] = nodeCount;
  const queue = new Int32Array(nodeCount);
  let orderedPairs = 0;
  for (let source = 0; source < nodeCount; source++) {
    if (seenBy[source] === nodeCount) continue;
    seenBy[source] = source;
    queue[0] = source;
    let reached = 1;
    for (let depth = 0, head = 0; depth < hops && head < reached; depth++) {
      for (const levelEnd = reached; head < levelEnd; head++) {
        const node = queue[head];
        for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
          const neighbour = neighbours[slot];
          if (seenBy[neighbour] >= source) continue;
          seenBy[neighbour] = source;
          queue[reached++] = neighbour;
        }
      }
    }
    orderedPairs += reached - 1;
  }
  return orderedPairs / 2;
}
