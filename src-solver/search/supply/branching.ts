import type { Random } from '../../basics/random';
import type { PricedCut } from './relaxation';
import { SHORT, type Subproblem } from './subproblem';

/** Threads that weigh the vertices a little differently go through the tree in different orders. */
const JITTER = 0.5;

/**
 * A vertex on which the cut within the budget and the one over it differ; -1 if there is none. The best is hard to cut off,
 * so that making it short uses up the budget, and carries much flow far from the border, so that as a source it spoils the
 * cut that is too dear.
 */
export function branchingVertex(
  problem: Subproblem,
  within: PricedCut | undefined,
  over: PricedCut,
  random?: Random,
): number {
  const { vertexCount, ends, offsets, arcs, need, flow } = problem;
  const depth = depthsIn(problem, (vertex) => over.isShort[vertex] !== (within?.isShort[vertex] ?? 0));
  const strength = strengthsOf(problem, depth, within?.price ?? over.price);
  let [best, highest] = [-1, -1];
  for (let vertex = SHORT + 1; vertex < vertexCount; vertex++) {
    if (depth[vertex] === 0) continue;
    let carried = Math.abs(need[vertex]);
    let strengthAround = 0;
    for (let slot = offsets[vertex]; slot < offsets[vertex + 1]; slot++) {
      carried += Math.abs(flow[arcs[slot] >> 1]);
      strengthAround += strength[ends[arcs[slot] ^ 1]];
    }
    const jitter = 1 + JITTER * (random?.fraction() ?? 0);
    const score =
      strength[vertex] * (strength[vertex] + strengthAround) * Math.sqrt(Math.abs(depth[vertex]) * carried) * jitter;
    if (score > highest) [best, highest] = [vertex, score];
  }
  return best;
}

/** The hops from each member to the nearest vertex that is none; 0 for those, and -1 where no path leads. */
function depthsIn({ vertexCount, ends, offsets, arcs }: Subproblem, isMember: (vertex: number) => boolean): Int32Array {
  const depth = new Int32Array(vertexCount);
  const queue = new Int32Array(vertexCount);
  let size = 0;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (vertex > SHORT && isMember(vertex)) depth[vertex] = -1;
    else queue[size++] = vertex;
  }
  for (let next = 0; next < size; next++) {
    for (let slot = offsets[queue[next]]; slot < offsets[queue[next] + 1]; slot++) {
      const head = ends[arcs[slot] ^ 1];
      if (depth[head] < 0) depth[(queue[size++] = head)] = depth[queue[next]] + 1;
    }
  }
  return depth;
}

/** What each member's edges count for at this price, other than those to dead ends. */
function strengthsOf(problem: Subproblem, depth: Int32Array, price: number): Float64Array {
  const { vertexCount, ends, offsets, capacity, costs, budget } = problem;
  const strength = new Float64Array(vertexCount);
  for (let arc = 0; arc < ends.length; arc++) {
    const head = ends[arc ^ 1];
    if (depth[ends[arc]] === 0 || offsets[head + 1] - offsets[head] === 1) continue;
    strength[ends[arc]] += Math.min(
      Math.max(capacity[arc], capacity[arc ^ 1]),
      price * Math.min(budget, costs[arc >> 1]),
    );
  }
  return strength;
}
