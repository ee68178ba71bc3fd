import type { Steps } from '../../basics/steps';
import { buildAdjacency, type Adjacency } from '../../graph/graph';
import { edgeSetFor, elementsOf, type Residual } from '../elements';
import type { Problem } from '../problem';
import type { Singles } from '../rules';
import { countingPairsWithinHops } from './close-pairs';

/**
 * The close pairs after each further removal. A pair that loses its last short path has all its short paths within the hop
 * limit of what is removed, so only that neighbourhood is counted again.
 */
export function closePairsAfterEach(problem: Problem, hops: number): Singles {
  const elements = elementsOf(problem);
  const edges = elements.noun === 'edge' ? edgeSetFor(problem) : undefined;
  return function* (removed, objectives = new Float64Array(elements.count).fill(NaN)) {
    const isRemoved = new Set(Array.from(removed));
    const residual = elements.without(removed);
    const neighbourhoods = new Neighbourhoods(residual, hops);
    let share = 0;
    const counting = function* (graph: Adjacency, without: ArrayLike<number>, nodes?: number[]): Steps<number> {
      const { weights } = problem;
      const steps = countingPairsWithinHops(
        graph,
        without,
        hops,
        weights && (nodes?.map((node) => weights[node]) ?? weights),
      );
      for (let next = steps.next(); ; next = steps.next()) {
        if (next.done) return next.value;
        yield share;
      }
    };
    const whole = yield* counting(residual.graph, residual.removedNodes);
    for (let element = 0; element < elements.count; element++) {
      if (isRemoved.has(element) || !Number.isNaN(objectives[element])) continue;
      yield (share = element / elements.count);
      const centre: number[] = edges?.endsOf(element) ?? [element];
      const parallels = edges?.between(centre[0], centre[1]).concat(edges.between(centre[1], centre[0])) ?? [];
      if (parallels.some((other) => other !== element && !isRemoved.has(other))) {
        objectives[element] = whole;
        continue;
      }
      const { nodes, ends } = neighbourhoods.around(centre);
      const isAll = nodes.length + residual.removedNodes.length === residual.graph.nodeCount;
      const before = isAll ? whole : yield* counting(buildAdjacency(nodes.length, ends), [], nodes);
      // The centre's nodes are numbered first.
      const left = edges ? ends.filter((node, end) => node + ends[end ^ 1] !== 1) : ends;
      const after = yield* counting(buildAdjacency(nodes.length, left), edges ? [] : [0], nodes);
      objectives[element] = Math.max(0, whole - before + after);
    }
    return objectives;
  };
}

const UNSEEN = -1;
const REMOVED = -2;

class Neighbourhoods {
  private readonly placeOf: Int32Array;

  constructor(
    private readonly residual: Residual,
    private readonly hops: number,
  ) {
    this.placeOf = new Int32Array(residual.graph.nodeCount).fill(UNSEEN);
    for (const node of Array.from(residual.removedNodes)) this.placeOf[node] = REMOVED;
  }

  /** The nodes within the hop limit of these, which come first, and the ends of the edges among them by their places. */
  around(centre: number[]): { nodes: number[]; ends: number[] } {
    const { placeOf } = this;
    const { offsets, neighbours } = this.residual.graph;
    const nodes = [...centre];
    const ends: number[] = [];
    nodes.forEach((node, place) => (placeOf[node] = place));
    for (let hop = 0, place = 0; place < nodes.length; hop++) {
      for (const end = nodes.length; place < end; place++) {
        for (let slot = offsets[nodes[place]]; slot < offsets[nodes[place] + 1]; slot++) {
          const next = neighbours[slot];
          if (placeOf[next] === UNSEEN && hop < this.hops) placeOf[next] = nodes.push(next) - 1;
          if (placeOf[next] > place) ends.push(place, placeOf[next]);
        }
      }
    }
    for (const node of nodes) placeOf[node] = UNSEEN;
    return { nodes, ends };
  }
}
