import type { Adjacency } from '../graph/graph';
import { layOut } from './layout';
import { boundsOf, scatter } from './positions';
import { subgraphOf } from './subgraph';

/**
 * Replaces NaN, in place. A node goes among its placed neighbours. Components in which no node has a position are laid
 * out to the right of the rest.
 */
export function placeTheRest(graph: Adjacency, positions: Float64Array): void {
  const { nodeCount, offsets, neighbours } = graph;
  const { left, bottom, width, height } = boundsOf(positions);
  const size = Math.max(width, height) || 1;
  const spacing = size / Math.sqrt(nodeCount);
  const isPlaced = (node: number): boolean => !Number.isNaN(positions[2 * node]);
  const all = new Int32Array(nodeCount).map((_, node) => node);
  const queue = Array.from(all.filter(isPlaced));
  for (let head = 0; head < queue.length && queue.length < nodeCount; head++) {
    for (const node of neighbours.subarray(offsets[queue[head]], offsets[queue[head] + 1])) {
      if (isPlaced(node)) continue;
      const placed = neighbours.subarray(offsets[node], offsets[node + 1]).filter(isPlaced);
      for (const axis of [0, 1])
        positions[2 * node + axis] =
          placed.reduce((sum, other) => sum + positions[2 * other + axis], 0) / placed.length;
      scatter(positions, node, spacing / 4);
      queue.push(node);
    }
  }

  const strays = all.filter((node) => !isPlaced(node));
  const shape = layOut(subgraphOf(graph, strays));
  const side = spacing * Math.sqrt(strays.length);
  strays.forEach((node, place) => {
    positions[2 * node] = left + width + 0.05 * size + side * (0.5 + shape[2 * place]);
    positions[2 * node + 1] = bottom + side * (0.5 + shape[2 * place + 1]);
  });
}
