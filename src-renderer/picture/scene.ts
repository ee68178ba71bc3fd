import type { Adjacency, Graph } from '../../src-solver/graph/graph';
import { ifMostlyPlaced, positionsOf } from '../../src-solver/layout/positions';
import { shapesOf, type Shape } from '../../src-solver/layout/shapes';
import { subgraphOf } from '../../src-solver/layout/subgraph';

/** What is drawn: the whole graph, or a part of it with nodes numbered anew. */
export interface Scene {
  readonly adjacency: Adjacency;
  /** The graph's node for each of the scene's. */
  readonly nodes: Int32Array;
  /** The file's, if most nodes have them. */
  readonly coordinates?: Float64Array;
  readonly shapes: readonly Shape[];
  readonly isWhole: boolean;
}

export function wholeScene(graph: Graph): Scene {
  const { nodeCount, edgeCount, offsets, neighbours, positions } = graph;
  return {
    adjacency: { nodeCount, edgeCount, offsets, neighbours },
    nodes: new Int32Array(nodeCount).map((_, node) => node),
    coordinates: ifMostlyPlaced(positions),
    shapes: shapesOf(graph),
    isWhole: true,
  };
}

/** Up to `limit` nodes: those nearest to `root` in its component, and the removed nodes at their edge. */
export function sceneAround(graph: Graph, componentOf: Int32Array, root: number, limit: number): Scene {
  const found = new Set([root]);
  for (const node of found) {
    if (componentOf[node] < 0 && node !== root) continue;
    for (let slot = graph.offsets[node]; slot < graph.offsets[node + 1] && found.size < limit; slot++)
      found.add(graph.neighbours[slot]);
  }
  const nodes = Int32Array.from(found);
  const coordinates = ifMostlyPlaced(graph.positions && positionsOf(graph.positions, nodes));
  return { adjacency: subgraphOf(graph, nodes), nodes, coordinates, shapes: shapesOf(graph, nodes), isWhole: false };
}
