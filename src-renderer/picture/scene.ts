import { buildAdjacency, type Adjacency, type Graph } from '../../src-solver/graph/graph';

/** Sigma draws its first frame of more nodes too slowly. */
export const MAX_DRAWN_NODES = 30_000;
export const MAX_DRAWN_EDGES = 8000;
const MAX_DRILLED_NODES = 5000;

/** What is drawn: the whole graph, or a part of it with nodes numbered anew. */
export interface Scene {
  readonly adjacency: Adjacency;
  /** The graph's node for each of the scene's. */
  readonly nodes: Int32Array;
  readonly positions?: Float32Array;
  readonly isWhole: boolean;
}

export function wholeScene({ nodeCount, edgeCount, offsets, neighbours, positions }: Graph): Scene {
  const nodes = new Int32Array(nodeCount).map((_, node) => node);
  return {
    adjacency: { nodeCount, edgeCount, offsets, neighbours },
    nodes,
    positions: positions && Float32Array.from(positions),
    isWhole: true,
  };
}

/** The nodes nearest to `root` in its component, and the removed nodes at their edge. */
export function sceneAround(graph: Graph, componentOf: Int32Array, root: number): Scene {
  const placeOf = new Map([[root, 0]]);
  const edgeEnds: number[] = [];
  for (const [node, place] of placeOf) {
    if (componentOf[node] < 0 && node !== root) continue;
    for (const neighbour of graph.neighbours.subarray(graph.offsets[node], graph.offsets[node + 1])) {
      if (!placeOf.has(neighbour) && placeOf.size < MAX_DRILLED_NODES) placeOf.set(neighbour, placeOf.size);
      const other = placeOf.get(neighbour);
      if (other !== undefined) edgeEnds.push(place, other);
    }
  }
  const nodes = Int32Array.from(placeOf.keys());
  const known = graph.positions;
  const positions =
    known && new Float32Array(2 * nodes.length).map((_, place) => known[2 * nodes[place >> 1] + (place & 1)]);
  return { adjacency: buildAdjacency(nodes.length, edgeEnds), nodes, positions, isWhole: false };
}

/** The two ends of each drawn edge in turn: all edges, or an even sample. */
export function drawnEdges({ nodeCount, edgeCount, offsets, neighbours }: Adjacency): number[] {
  const ends: number[] = [];
  let seen = 0;
  for (let node = 0; node < nodeCount; node++) {
    for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
      if (neighbours[slot] > node && ends.length / 2 < Math.floor((++seen * MAX_DRAWN_EDGES) / edgeCount))
        ends.push(node, neighbours[slot]);
    }
  }
  return ends;
}

/** Centres positions and scales them to fill a box of `aspect` × 1. */
export function fitted(positions: Float32Array, aspect: number): Float32Array {
  const [xRange, yRange] = [0, 1].map((axis) => {
    let [low, high] = [Infinity, -Infinity];
    for (let place = axis; place < positions.length; place += 2) {
      low = Math.min(low, positions[place]);
      high = Math.max(high, positions[place]);
    }
    return { middle: (low + high) / 2, span: high - low };
  });
  const scale = Math.max(xRange.span / aspect, yRange.span) || 1;
  return positions.map((value, place) => (value - (place & 1 ? yRange : xRange).middle) / scale);
}
