import type { Steps } from '../../basics/steps';
import type { Arcs } from './arcs';

/** Stands for a capacity without limit. Twice this is still exact. */
export const UNLIMITED = 2 ** 52;
const UNREACHED = 0x3fffffff;
/** Some milliseconds, in arcs looked at. */
const WORK_PER_SLICE = 500_000;

/**
 * Meets as much need as the capacities allow, by push-relabel run backwards: each lack moves towards the nearest vertex with
 * something to spare, so that many small demands travel as one. It may begin from any flow. With whole numbers it is exact.
 * One object serves every graph up to its size.
 */
export class MaxFlow {
  /** What each arc may still carry. */
  readonly residual: Float64Array;
  /** The need of each vertex that the flow does not meet; negative where it has something to spare. */
  readonly lack: Float64Array;
  /** Arcs looked at so far. */
  work = 0;
  private readonly distance: Int32Array;
  private readonly queue: Int32Array;
  private readonly lacking: Int32Array;

  constructor(vertexCount: number, arcCount: number) {
    this.residual = new Float64Array(arcCount);
    this.lack = new Float64Array(vertexCount);
    this.distance = new Int32Array(vertexCount);
    this.queue = new Int32Array(vertexCount);
    this.lacking = new Int32Array(vertexCount + 1);
  }

  /** After a run: the vertex is in the largest of the sets that are shortest of supply. */
  isShort(vertex: number): boolean {
    return this.distance[vertex] === UNREACHED;
  }

  /**
   * `capacity` is at most UNLIMITED. `flow` has what each edge carries along its first arc: the start, which is cut down to
   * the capacities, and then the result.
   */
  *running(graph: Arcs, need: Float64Array, capacity: Float64Array, flow: Float64Array): Steps<void> {
    if (!this.begin(graph, need, capacity, flow)) this.begin(graph, need, capacity, flow.fill(0));
    let pauseAt = this.work + WORK_PER_SLICE;
    for (let count = this.measureDistances(graph); count > 0; count = this.measureDistances(graph)) {
      this.moveLacks(graph, count);
      if (this.work < pauseAt) continue;
      yield 0;
      pauseAt = this.work + WORK_PER_SLICE;
    }
    this.readFlow(graph, capacity, flow);
  }

  /** False if the flow is so far out of balance that its sums might round. */
  private begin({ vertexCount, ends }: Arcs, need: Float64Array, capacity: Float64Array, flow: Float64Array): boolean {
    const { residual, lack } = this;
    for (let vertex = 0; vertex < vertexCount; vertex++) lack[vertex] = need[vertex];
    let highest = 0;
    for (let arc = 0; arc < ends.length; arc += 2) {
      const carried = Math.max(-capacity[arc + 1], Math.min(capacity[arc], flow[arc >> 1]));
      residual[arc] = capacity[arc] - carried;
      residual[arc + 1] = capacity[arc + 1] + carried;
      const atTail = Math.abs((lack[ends[arc]] += carried));
      const atHead = Math.abs((lack[ends[arc + 1]] -= carried));
      if (atTail > highest && atTail < Infinity) highest = atTail;
      if (atHead > highest && atHead < Infinity) highest = atHead;
    }
    let totalLack = 0;
    for (let vertex = 0; vertex < vertexCount; vertex++) if (lack[vertex] > 0) totalLack += lack[vertex];
    this.work += ends.length;
    return Math.max(highest, totalLack) <= UNLIMITED;
  }

  private readFlow({ ends }: Arcs, capacity: Float64Array, flow: Float64Array): void {
    const { residual } = this;
    for (let arc = 0; arc < ends.length; arc += 2) flow[arc >> 1] = capacity[arc] - residual[arc];
  }

  /** From the vertices with something to spare. Lists those that lack and are reached, the farthest first, and counts them. */
  private measureDistances({ vertexCount, ends, offsets, arcs }: Arcs): number {
    const { residual, lack, distance, queue, lacking } = this;
    let size = 0;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      distance[vertex] = lack[vertex] < 0 ? 0 : UNREACHED;
      if (lack[vertex] < 0) queue[size++] = vertex;
    }
    for (let next = 0; next < size; next++) {
      const vertex = queue[next];
      for (let slot = offsets[vertex]; slot < offsets[vertex + 1]; slot++) {
        const arc = arcs[slot];
        const head = ends[arc ^ 1];
        if (distance[head] !== UNREACHED || residual[arc] === 0) continue;
        distance[head] = distance[vertex] + 1;
        queue[size++] = head;
      }
    }
    let count = 0;
    while (size > 0) if (lack[queue[--size]] > 0) lacking[count++] = queue[size];
    this.work += ends.length + vertexCount;
    return count;
  }

  /** Goes on until no lack can move, or the distances have grown stale. */
  private moveLacks({ vertexCount, ends, offsets, arcs }: Arcs, count: number): void {
    const { residual, lack, distance, lacking } = this;
    let work = 0;
    let relabelsLeft = 4 + (vertexCount >> 2);
    for (
      let first = 0, last = count;
      first !== last && relabelsLeft > 0;
      first = first === vertexCount ? 0 : first + 1
    ) {
      const vertex = lacking[first];
      let left = lack[vertex];
      while (left > 0 && distance[vertex] < vertexCount) {
        let nearest = UNREACHED;
        for (let slot = offsets[vertex]; slot < offsets[vertex + 1] && left > 0; slot++, work++) {
          const inward = arcs[slot] ^ 1;
          if (residual[inward] === 0) continue;
          const tail = ends[inward];
          if (distance[tail] >= distance[vertex]) {
            if (distance[tail] < nearest) nearest = distance[tail];
            continue;
          }
          const amount = Math.min(left, residual[inward]);
          residual[inward] -= amount;
          residual[inward ^ 1] += amount;
          left -= amount;
          if (lack[tail] <= 0 && lack[tail] + amount > 0) {
            lacking[last] = tail;
            last = last === vertexCount ? 0 : last + 1;
          }
          lack[tail] += amount;
        }
        if (left === 0) break;
        distance[vertex] = nearest + 1;
        relabelsLeft--;
      }
      lack[vertex] = left;
    }
    this.work += work;
  }
}
