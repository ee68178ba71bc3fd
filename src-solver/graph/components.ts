import type { Adjacency } from './graph';

export interface Components {
  /** The component of each node, or -1 for a removed node. */
  readonly componentOf: Int32Array;
  readonly sizes: Int32Array;
}

export function pairsAmong(size: number): number {
  return (size * (size - 1)) / 2;
}

/** The components that remain without the removed nodes, found from scratch in O(nodes + edges). */
export function findComponents(graph: Adjacency, removed: ArrayLike<number> = []): Components {
  const { nodeCount, offsets, neighbours } = graph;
  const unseen = -2;
  const componentOf = new Int32Array(nodeCount).fill(unseen);
  for (let index = 0; index < removed.length; index++) componentOf[removed[index]] = -1;
  const queue = new Int32Array(nodeCount);
  const sizes: number[] = [];
  for (let root = 0; root < nodeCount; root++) {
    if (componentOf[root] !== unseen) continue;
    const component = sizes.length;
    componentOf[root] = component;
    queue[0] = root;
    let size = 1;
    for (let head = 0; head < size; head++) {
      const node = queue[head];
      for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
        const neighbour = neighbours[slot];
        if (componentOf[neighbour] !== unseen) continue;
        componentOf[neighbour] = component;
        queue[size++] = neighbour;
      }
    }
    sizes.push(size);
  }
  return { componentOf, sizes: Int32Array.from(sizes) };
}

export function connectedPairs(graph: Adjacency, removed: ArrayLike<number> = []): number {
  return findComponents(graph, removed).sizes.reduce((pairs, size) => pairs + pairsAmong(size), 0);
}

/** For each removed node, the pairs that would reconnect if it alone were restored. */
export function pairsIfRestored(graph: Adjacency, removed: ArrayLike<number>): Float64Array {
  const { componentOf, sizes } = findComponents(graph, removed);
  const countedFor = new Int32Array(sizes.length).fill(-1);
  return Float64Array.from(removed, (node) => {
    let joined = 1;
    let pairs = 0;
    for (let slot = graph.offsets[node]; slot < graph.offsets[node + 1]; slot++) {
      const component = componentOf[graph.neighbours[slot]];
      if (component < 0 || countedFor[component] === node) continue;
      countedFor[component] = node;
      pairs += joined * sizes[component];
      joined += sizes[component];
    }
    return pairs;
  });
}
