import type { Adjacency } from '../graph/graph';
import { positionsOf, scatter } from './positions';
import { coarsen, finestLevel, type Level } from './coarsen';
import { pivotMds } from './pivot-mds';
import { relax } from './springs';

/** Small enough to settle at once, and large enough for distances to show the shape. */
const COARSEST_SIZE = 300;

/** A large level starts nearly right, and needs only local repair. */
function roundsFor(nodeCount: number): number {
  return Math.round(Math.min(200, 10 * nodeCount, Math.max(30, 10_000 / Math.sqrt(nodeCount))));
}

/**
 * Lays out a connected graph of two nodes or more, after Hu (2005): coarsen it, place the coarsest level by pivot MDS,
 * and relax each finer level from the one above. `onRound` is given a way to get the positions so far.
 */
export function layOutConnected(graph: Adjacency, onRound?: (positions: () => Float64Array) => void): Float64Array {
  const levels = [finestLevel(graph)];
  const parents: Int32Array[] = [];
  while (levels[levels.length - 1].nodeCount > COARSEST_SIZE) {
    const { coarse, parentOf } = coarsen(levels[levels.length - 1]);
    if (coarse.nodeCount < 3) break;
    levels.push(coarse);
    parents.push(parentOf);
  }
  // Distances come from the graph itself, because coarsening distorts them.
  let positions = pivotMds(graph, levels[levels.length - 1].representatives);
  for (let depth = levels.length - 1; depth >= 0; depth--) {
    const level = levels[depth];
    if (depth < parents.length) positions = positionsOf(positions, parents[depth]);
    separate(level, positions);
    const atFinest = (): Float64Array => parents.slice(0, depth).reduceRight(positionsOf, positions);
    relax(level, positions, roundsFor(level.nodeCount), () => onRound?.(atFinest));
  }
  return positions;
}

/** Moves each node towards its neighbours and a little aside, because no force parts nodes that share a spot. */
function separate({ nodeCount, offsets, neighbours }: Level, positions: Float64Array): void {
  const start = positions.slice();
  let length = 0;
  for (let node = 0; node < nodeCount; node++) {
    const share = 0.5 / (offsets[node + 1] - offsets[node]);
    for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
      const dx = start[2 * neighbours[slot]] - start[2 * node];
      const dy = start[2 * neighbours[slot] + 1] - start[2 * node + 1];
      positions[2 * node] += share * dx;
      positions[2 * node + 1] += share * dy;
      length += Math.sqrt(dx * dx + dy * dy);
    }
  }
  const reach = (0.3 * length) / neighbours.length;
  for (let node = 0; node < nodeCount; node++) scatter(positions, node, reach);
}
