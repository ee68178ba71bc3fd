import type { Adjacency, Graph } from '../graph/graph';

/** The attribute that every graph's edges have: how many links of the file each stands for. */
export const RECORD_COUNT = 'records';

/** Goes between an edge's ends and its index, which is its place in `edgesOf`. Each look-up is a binary search. */
export class EdgeIndex {
  /** By node: the index of its first edge to a higher node. */
  private readonly firstEdge: Int32Array;

  constructor(private readonly graph: Adjacency) {
    const { nodeCount, offsets, neighbours } = graph;
    this.firstEdge = new Int32Array(nodeCount + 1);
    for (let node = 0; node < nodeCount; node++) {
      const firstHigher = firstAbove(neighbours, offsets[node], offsets[node + 1], node);
      this.firstEdge[node + 1] = this.firstEdge[node] + offsets[node + 1] - firstHigher;
    }
  }

  /** -1 if the two nodes are no neighbours. */
  between(one: number, other: number): number {
    const { offsets, neighbours } = this.graph;
    const lower = Math.min(one, other);
    const higher = Math.max(one, other);
    const slot = firstAbove(neighbours, offsets[lower], offsets[lower + 1], higher) - 1;
    const isFound = slot >= offsets[lower] && neighbours[slot] === higher;
    return isFound ? this.firstEdge[lower + 1] - (offsets[lower + 1] - slot) : -1;
  }

  /** The lower end first. */
  endsOf(edge: number): [number, number] {
    const { nodeCount, offsets, neighbours } = this.graph;
    const lower = firstAbove(this.firstEdge, 0, nodeCount + 1, edge) - 1;
    return [lower, neighbours[offsets[lower + 1] - (this.firstEdge[lower + 1] - edge)]];
  }
}

function firstAbove(rising: Int32Array, start: number, end: number, value: number): number {
  while (start < end) {
    const middle = (start + end) >>> 1;
    if (rising[middle] > value) end = middle;
    else start = middle + 1;
  }
  return start;
}

const indexes = new WeakMap<Adjacency, EdgeIndex>();

/** Built once for a graph. */
export function edgeIndexOf(graph: Adjacency): EdgeIndex {
  const index = indexes.get(graph) ?? new EdgeIndex(graph);
  indexes.set(graph, index);
  return index;
}

/** The two ends of each edge in turn, the lower first. */
export function edgeEndsOf({ nodeCount, edgeCount, offsets, neighbours }: Adjacency): Int32Array {
  const edgeEnds = new Int32Array(2 * edgeCount);
  for (let node = 0, end = 0; node < nodeCount; node++) {
    for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
      if (neighbours[slot] < node) continue;
      edgeEnds[end++] = node;
      edgeEnds[end++] = neighbours[slot];
    }
  }
  return edgeEnds;
}

export function edgeAttributeNames({ edgeDetails }: Graph): string[] {
  return Array.from(new Set([...(edgeDetails?.attributes.map(({ name }) => name) ?? []), RECORD_COUNT]));
}

/** One value per edge, NaN where it has none; nothing if there is no such attribute. */
export function edgeAttribute({ edgeCount, edgeDetails }: Graph, name: string): Float64Array | undefined {
  const own = edgeDetails?.attributes.find((attribute) => attribute.name === name);
  if (own || name !== RECORD_COUNT) return own?.values;
  const counts = new Float64Array(edgeCount).fill(1);
  const multiples = edgeDetails?.multiples ?? [];
  for (let place = 0; place < multiples.length; place += 2) counts[multiples[place]] = multiples[place + 1];
  return counts;
}
