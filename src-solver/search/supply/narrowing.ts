import { arcsOf, type Arcs } from '../../damage/supply/arcs';
import { elementsOfEdge, SHORT, SUPPLIED, type Subproblem } from './subproblem';

/** Collects choices about one subproblem, and gives the smaller one that they leave. Each step takes linear time. */
export class Narrowing {
  /** These two may be raised to Infinity: an arc that is on the border only if removed, an edge that is not removed. */
  readonly capacity: Float64Array;
  readonly costs: Float64Array;
  private readonly leader: Int32Array;
  private readonly removed: number[];
  private budget: number;

  /** Begins with no choices, or with those of `earlier`. */
  constructor(
    readonly problem: Subproblem,
    earlier?: Narrowing,
  ) {
    this.capacity = (earlier ?? problem).capacity.slice();
    this.costs = (earlier ?? problem).costs.slice();
    this.removed = (earlier?.removed ?? problem.removed).slice();
    this.budget = earlier?.budget ?? problem.budget;
    this.leader = earlier?.leader.slice() ?? new Int32Array(problem.vertexCount);
    if (!earlier) for (let vertex = 0; vertex < problem.vertexCount; vertex++) this.leader[vertex] = vertex;
  }

  /** Both are short, or neither is. */
  join(one: number, other: number): void {
    const first = this.leaderOf(one);
    const second = this.leaderOf(other);
    this.leader[Math.max(first, second)] = Math.min(first, second);
  }

  remove(edge: number): void {
    this.budget -= this.costs[edge];
    for (const element of elementsOfEdge(this.problem, edge)) this.removed.push(element);
    this.capacity[2 * edge] = this.capacity[2 * edge + 1] = 0;
    this.costs[edge] = Infinity;
  }

  /** Undefined if the choices contradict each other or the budget. */
  result(): Subproblem | undefined {
    for (let isChanged = true; isChanged;) {
      this.joinInseparable();
      if (this.leaderOf(SHORT) === SUPPLIED) return undefined;
      isChanged = this.removeUnavoidable();
      if (this.budget < 0) return undefined;
    }
    return this.contracted();
  }

  private leaderOf(vertex: number): number {
    const { leader } = this;
    let found = vertex;
    while (leader[found] !== found) found = leader[found] = leader[leader[found]];
    return found;
  }

  /** An arc without limit that cannot be removed never enters the short set. */
  private joinInseparable(): void {
    const { capacity, costs, budget } = this;
    const { vertexCount, need, ends, offsets, arcs } = this.problem;
    for (let vertex = 0; vertex < vertexCount; vertex++) if (need[vertex] === -Infinity) this.join(vertex, SUPPLIED);
    for (let edge = 0; edge < costs.length; edge++) {
      if (costs[edge] <= budget) continue;
      costs[edge] = Infinity;
      if (capacity[2 * edge] === Infinity && capacity[2 * edge + 1] === Infinity)
        this.join(ends[2 * edge], ends[2 * edge + 1]);
    }
    // Supply spreads along such arcs, and shortage against them.
    for (const side of [SUPPLIED, SHORT]) {
      const pending: number[] = [];
      for (let vertex = 0; vertex < vertexCount; vertex++) if (this.leaderOf(vertex) === side) pending.push(vertex);
      for (let next = 0; next < pending.length; next++) {
        for (let slot = offsets[pending[next]]; slot < offsets[pending[next] + 1]; slot++) {
          const arc = arcs[slot];
          if (costs[arc >> 1] < Infinity || capacity[side === SUPPLIED ? arc : arc ^ 1] < Infinity) continue;
          if (this.leaderOf(ends[arc ^ 1]) === this.leaderOf(side)) continue;
          this.join(ends[arc ^ 1], side);
          pending.push(ends[arc ^ 1]);
        }
      }
    }
  }

  /** The edges without limit from SUPPLIED to SHORT. True if there were any. */
  private removeUnavoidable(): boolean {
    const { capacity, budget } = this;
    const { ends } = this.problem;
    for (let arc = 0; arc < ends.length; arc++) {
      if (capacity[arc] === Infinity && this.leaderOf(ends[arc]) === SUPPLIED && this.leaderOf(ends[arc ^ 1]) === SHORT)
        this.remove(arc >> 1);
    }
    return this.budget < budget;
  }

  private contracted(): Subproblem {
    const { problem } = this;
    const placeOf = new Int32Array(problem.vertexCount);
    let vertexCount = 0;
    for (let vertex = 0; vertex < placeOf.length; vertex++) {
      const leader = this.leaderOf(vertex);
      placeOf[vertex] = leader === vertex ? vertexCount++ : placeOf[leader];
    }
    const need = new Float64Array(vertexCount);
    const origins = new Int32Array(vertexCount);
    for (let vertex = 0; vertex < placeOf.length; vertex++) {
      need[placeOf[vertex]] += problem.need[vertex];
      origins[placeOf[vertex]] = problem.origins[vertex];
    }
    const settledLoss = problem.settledLoss + need[SHORT];
    need[SHORT] = 0;
    const { budget, removed } = this;
    return {
      ...this.mergedEdges(placeOf, vertexCount),
      demand: problem.demand,
      need,
      origins,
      budget,
      settledLoss,
      removed,
    };
  }

  /** Parallel edges become one if none can be removed, or if a border that has one must remove them all. */
  private mergedEdges(
    placeOf: Int32Array,
    vertexCount: number,
  ): Arcs & Pick<Subproblem, 'capacity' | 'costs' | 'flow' | 'elements' | 'elementOffsets'> {
    const { problem } = this;
    const oldCount = this.costs.length;
    const firstArc = new Int32Array(vertexCount).fill(-1);
    const nextArc = new Int32Array(oldCount);
    let mostEdges = 0;
    for (let edge = 0; edge < oldCount; edge++) {
      const tail = placeOf[problem.ends[2 * edge]];
      const head = placeOf[problem.ends[2 * edge + 1]];
      if (tail === head) continue;
      nextArc[edge] = firstArc[Math.min(tail, head)];
      firstArc[Math.min(tail, head)] = 2 * edge + Number(tail > head);
      mostEdges++;
    }
    const ends = new Int32Array(2 * mostEdges);
    const capacity = new Float64Array(2 * mostEdges);
    const costs = new Float64Array(mostEdges);
    const flow = new Float64Array(mostEdges);
    const edgeOf = new Int32Array(oldCount).fill(-1);
    const lastEdgeTo = new Int32Array(2 * vertexCount).fill(-1);
    let edgeCount = 0;
    for (let tail = 0; tail < vertexCount; tail++) {
      const firstEdge = edgeCount;
      for (let arc = firstArc[tail]; arc >= 0; arc = nextArc[arc >> 1]) {
        const head = placeOf[problem.ends[arc ^ 1]];
        // No arc enters the short set from SHORT, or leads into it at SUPPLIED.
        const forward = tail === SHORT ? 0 : this.capacity[arc];
        const backward = tail === SUPPLIED ? 0 : this.capacity[arc ^ 1];
        if (forward === 0 && backward === 0) continue;
        const cost = this.costs[arc >> 1];
        const isKept = cost === Infinity;
        const mayMerge =
          isKept || ((tail === SHORT || forward === Infinity) && (tail === SUPPLIED || backward === Infinity));
        let edge = mayMerge ? lastEdgeTo[2 * head + Number(isKept)] : -1;
        if (edge < firstEdge) edge = edgeCount++;
        if (mayMerge) lastEdgeTo[2 * head + Number(isKept)] = edge;
        ends[2 * edge] = tail;
        ends[2 * edge + 1] = head;
        capacity[2 * edge] += forward;
        capacity[2 * edge + 1] += backward;
        costs[edge] += cost;
        flow[edge] += arc & 1 ? -problem.flow[arc >> 1] : problem.flow[arc >> 1];
        if (!isKept) edgeOf[arc >> 1] = edge;
      }
    }
    return {
      ...arcsOf(vertexCount, ends.subarray(0, 2 * edgeCount)),
      ...mergedElements(problem, edgeOf, edgeCount),
      capacity: capacity.subarray(0, 2 * edgeCount),
      costs: costs.subarray(0, edgeCount),
      flow: flow.subarray(0, edgeCount),
    };
  }
}

function mergedElements(
  old: Subproblem,
  edgeOf: Int32Array,
  edgeCount: number,
): Pick<Subproblem, 'elements' | 'elementOffsets'> {
  const elementOffsets = new Int32Array(edgeCount + 1);
  for (let edge = 0; edge < edgeOf.length; edge++) {
    if (edgeOf[edge] >= 0) elementOffsets[edgeOf[edge]] += old.elementOffsets[edge + 1] - old.elementOffsets[edge];
  }
  for (let edge = 1; edge <= edgeCount; edge++) elementOffsets[edge] += elementOffsets[edge - 1];
  const elements = new Int32Array(elementOffsets[edgeCount]);
  for (let edge = 0; edge < edgeOf.length; edge++) {
    if (edgeOf[edge] < 0) continue;
    for (let slot = old.elementOffsets[edge]; slot < old.elementOffsets[edge + 1]; slot++)
      elements[--elementOffsets[edgeOf[edge]]] = old.elements[slot];
  }
  return { elements, elementOffsets };
}
