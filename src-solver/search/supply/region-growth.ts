import { NodeHeap } from '../../basics/node-heap';
import type { Random } from '../../basics/random';
import { SHORT, type Subproblem } from './subproblem';

/** A growth ends once its border costs this many budgets, and this many of its dearest edges more. */
const MOST_BUDGETS = 2;
const MORE_EDGES = 12;
/** A flow can often thin a border this much. */
const SLACK = 1.3;

export interface Region {
  /** Its need for each unit of cost. */
  readonly merit: number;
  readonly border: number[];
}

/**
 * Grows a short set from a random vertex, each time by the one that adds least to its border. In a mesh the need inside grows
 * with the square of the border, so at any price a flow takes all or nothing, and misses the regions of a middling size.
 */
export class RegionGrowth {
  /** Arcs looked at so far. */
  work = 0;
  /** By arc: what it costs on the border. One that may not be there costs more than any growth may. */
  private readonly weights: Float64Array;
  private readonly limit: number;
  private readonly change: Float64Array;
  /** The growth that last looked at each vertex, and its place in that one; Infinity while it is outside. */
  private readonly seenBy: Int32Array;
  private readonly placeOf: Float64Array;
  private readonly members: Int32Array;
  private readonly heap: NodeHeap;
  private growthCount = 0;
  /** Of those that add the same, the one that was reached first goes first, which keeps the region round. */
  private readonly tieBreak: number;

  constructor(
    private readonly problem: Subproblem,
    private readonly random: Random,
  ) {
    const { vertexCount, ends, costs, budget } = problem;
    const dearest = costs.reduce((most, cost) => (cost <= budget && cost > most ? cost : most), 0);
    this.limit = MOST_BUDGETS * budget + MORE_EDGES * dearest;
    this.weights = new Float64Array(ends.length);
    this.change = new Float64Array(vertexCount);
    this.seenBy = new Int32Array(vertexCount);
    this.placeOf = new Float64Array(vertexCount);
    this.members = new Int32Array(vertexCount);
    this.heap = new NodeHeap(ends.length + 1);
    this.tieBreak = dearest / (4 * ends.length + 1);
  }

  /** The best of the regions that this much work grows. A capacity counts as a cost at `price`. */
  bestRegion(price: number, work: number): Region | undefined {
    const { problem, random, weights } = this;
    const { vertexCount, capacity, costs, budget } = problem;
    for (let arc = 0; arc < weights.length; arc++)
      weights[arc] = Math.min(capacity[arc] / price, costs[arc >> 1], 4 * this.limit);
    // A region counts as costing at least this, or the small ones would always win.
    const leastCost = budget * (random.below(2) ? 1 : random.fraction());
    let best: Region | undefined;
    for (const end = this.work + work; this.work < end && vertexCount > SHORT + 1; this.work += 10) {
      const { merit, size } = this.grow(SHORT + 1 + random.below(vertexCount - SHORT - 1), leastCost);
      if (merit > (best?.merit ?? 0)) best = { merit, border: this.borderOf(size) };
    }
    return best;
  }

  private grow(seed: number, leastCost: number): { merit: number; size: number } {
    const { weights, change, placeOf, members, heap, limit } = this;
    const { ends, offsets, arcs, need, budget } = this.problem;
    this.growthCount++;
    this.meet(seed);
    heap.size = 0;
    heap.push(seed, 0);
    let [cost, gain, merit, bestSize, pushCount] = [0, 0, 0, 0, 0];
    for (let size = 0; heap.size > 0;) {
      const vertex = heap.pop();
      if (placeOf[vertex] < Infinity) continue;
      members[(placeOf[vertex] = size++)] = vertex;
      cost += change[vertex];
      gain += need[vertex];
      if (cost > limit && cost < 4 * limit) break;
      if (cost <= SLACK * budget && gain > merit * Math.max(cost, leastCost)) {
        merit = gain / Math.max(cost, leastCost);
        bestSize = size;
      }
      for (let slot = offsets[vertex]; slot < offsets[vertex + 1]; slot++, this.work += 4) {
        const arc = arcs[slot];
        const other = ends[arc ^ 1];
        if (other <= SHORT) continue;
        if (this.seenBy[other] !== this.growthCount) this.meet(other);
        change[other] -= weights[arc] + weights[arc ^ 1];
        // A vertex that the region only feeds gains nothing by joining it.
        if (placeOf[other] === Infinity && weights[arc ^ 1] > 0)
          heap.push(other, change[other] + this.tieBreak * pushCount++);
      }
    }
    return { merit, size: bestSize };
  }

  private meet(vertex: number): void {
    const { offsets, arcs } = this.problem;
    this.seenBy[vertex] = this.growthCount;
    this.placeOf[vertex] = Infinity;
    this.change[vertex] = 0;
    for (let slot = offsets[vertex]; slot < offsets[vertex + 1]; slot++, this.work++)
      this.change[vertex] += this.weights[arcs[slot] ^ 1];
  }

  private borderOf(size: number): number[] {
    const { ends, offsets, arcs, costs } = this.problem;
    return Array.from(this.members.subarray(0, size)).flatMap((vertex) =>
      Array.from(arcs.subarray(offsets[vertex], offsets[vertex + 1]))
        .filter((arc) => costs[arc >> 1] < Infinity && (ends[arc ^ 1] <= SHORT || this.placeOf[ends[arc ^ 1]] >= size))
        .map((arc) => arc >> 1),
    );
  }
}
