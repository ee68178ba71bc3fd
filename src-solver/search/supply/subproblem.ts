import { arcsOf } from '../../damage/supply/arcs';
import type { CutGraph } from '../../damage/supply/cut-graph';

/** The vertex that stands for all that is settled to keep its supply, and the one for all that is settled to be short. */
export const SUPPLIED = 0;
export const SHORT = 1;

/** A cut graph in which some choices have been made. The need of SHORT is 0, since `settledLoss` holds it. */
export interface Subproblem extends CutGraph {
  /** By edge; Infinity for one that is not removed. */
  readonly costs: Float64Array;
  readonly budget: number;
  readonly settledLoss: number;
  /** The elements that are removed already, and paid for. */
  readonly removed: readonly number[];
  /** Removing the edge `e` removes `elements[elementOffsets[e]]` up to `elements[elementOffsets[e + 1]]`. */
  readonly elementOffsets: Int32Array;
  readonly elements: Int32Array;
  /** By vertex: one of those of the root problem that it stands for. */
  readonly origins: Int32Array;
  /** By edge: the last flow that was found, from which the next one begins. */
  readonly flow: Float64Array;
}

/** `costs` are by element. */
export function wholeProblem(graph: CutGraph, costs: Float64Array, budget: number): Subproblem {
  const edgeCount = graph.ends.length / 2;
  const need = new Float64Array(graph.vertexCount + 2);
  const placeOf = nearbyOrder(graph);
  placeOf.forEach((place, vertex) => (need[place] = graph.need[vertex]));
  need[SUPPLIED] = -Infinity;
  const edgeCosts = new Float64Array(edgeCount).fill(Infinity);
  edgeCosts.set(costs);
  return asRoot({
    ...arcsOf(
      need.length,
      graph.ends.map((vertex) => placeOf[vertex]),
    ),
    demand: graph.demand,
    need,
    capacity: graph.capacity,
    costs: edgeCosts,
    budget,
    settledLoss: 0,
    flow: new Float64Array(edgeCount),
  });
}

/** The same problem, with its own edges as the elements and its own vertices as the origins. */
export function asRoot(problem: Omit<Subproblem, 'removed' | 'elements' | 'elementOffsets' | 'origins'>): Subproblem {
  const identity = new Int32Array(Math.max(problem.costs.length + 1, problem.vertexCount));
  for (let place = 0; place < identity.length; place++) identity[place] = place;
  return { ...problem, removed: [], elements: identity, elementOffsets: identity, origins: identity };
}

export function elementsOfEdge({ elements, elementOffsets }: Subproblem, edge: number): Int32Array {
  return elements.subarray(elementOffsets[edge], elementOffsets[edge + 1]);
}

/** New numbers, after those of SUPPLIED and SHORT, that are close for close vertices. Flows then run mostly in the cache. */
function nearbyOrder({ vertexCount, ends, offsets, arcs }: CutGraph): Int32Array {
  const placeOf = new Int32Array(vertexCount);
  const pending = new Int32Array(vertexCount);
  for (let start = 0, nextPlace = SHORT + 1; start < vertexCount; start++) {
    if (placeOf[start] > 0) continue;
    placeOf[(pending[0] = start)] = nextPlace++;
    for (let next = 0, size = 1; next < size; next++) {
      for (let slot = offsets[pending[next]]; slot < offsets[pending[next] + 1]; slot++) {
        const head = ends[arcs[slot] ^ 1];
        if (placeOf[head] === 0) placeOf[(pending[size++] = head)] = nextPlace++;
      }
    }
  }
  return placeOf;
}
