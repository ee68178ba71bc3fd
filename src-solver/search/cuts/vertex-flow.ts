import type { Adjacency } from '../../graph/graph';

const UNREACHED = -2;
const FROM_SOURCE = -1;

/**
 * A maximum flow through nodes of limited capacity, whose sources and sinks can grow. Node v is an entry 2v and an exit
 * 2v + 1, and edges have no limit. Once no path is left, the nodes that are entered but not passed are a minimum cut.
 */
export class VertexFlow {
  value = 0;
  /** Edges looked at so far. */
  work = 0;
  private sources: number[] = [];
  /** Sources among sources only. No search needs to visit them. */
  private readonly innerSources: number[] = [];
  private readonly isSource: Uint8Array;
  private readonly isSink: Uint8Array;
  /** By node: the capacity left. By slot: the flow that comes in along it. */
  private readonly room: Float64Array;
  private readonly inflow: Float64Array;
  private readonly reverseSlot: Int32Array;
  /** By entry or exit: where the last search came from, and along which slot of the entry. */
  private readonly cameFrom: Int32Array;
  private readonly viaSlot: Int32Array;
  private readonly queue: Int32Array;
  private reachedCount = 0;

  /** Each node's neighbours must be in rising order. */
  constructor(
    private readonly graph: Adjacency,
    private readonly capacities: Float64Array,
  ) {
    const { nodeCount, offsets, neighbours } = graph;
    this.isSource = new Uint8Array(nodeCount);
    this.isSink = new Uint8Array(nodeCount);
    this.room = capacities.slice();
    this.inflow = new Float64Array(neighbours.length);
    const nextSlot = offsets.slice();
    this.reverseSlot = neighbours.map((neighbour) => nextSlot[neighbour]++);
    this.cameFrom = new Int32Array(2 * nodeCount).fill(UNREACHED);
    this.viaSlot = new Int32Array(2 * nodeCount);
    this.queue = new Int32Array(2 * nodeCount);
  }

  addSource(node: number): void {
    this.sources.push(node);
    this.isSource[node] = 1;
  }

  addSink(node: number): void {
    this.isSink[node] = 1;
  }

  /** Returns whether the flow is a maximum one, and not above the limit. It gives up after `mostWork`. */
  maximise(limit: number, mostWork: number): boolean {
    this.setInnerSourcesAside();
    while (this.value <= limit && this.work < mostWork) {
      if (!this.searchAndAugment()) return true;
    }
    return false;
  }

  /** After `maximise`: the minimum cut nearest the sources, and the total weight before it. */
  cut(weights: Float64Array): { nodes: number[]; weightBefore: number } {
    const nodes: number[] = [];
    let weightBefore = this.innerSources.reduce((weight, node) => weight + weights[node], 0);
    for (let index = 0; index < this.reachedCount; index++) {
      const point = this.queue[index];
      if (point & 1) weightBefore += weights[point >> 1];
      else if (this.cameFrom[point + 1] === UNREACHED) nodes.push(point >> 1);
    }
    return { nodes, weightBefore };
  }

  private forgetSearch(): void {
    while (this.reachedCount > 0) this.cameFrom[this.queue[--this.reachedCount]] = UNREACHED;
  }

  private setInnerSourcesAside(): void {
    const { offsets, neighbours } = this.graph;
    this.forgetSearch();
    this.sources = this.sources.filter((node) => {
      for (let slot = offsets[node]; slot < offsets[node + 1]; slot++)
        if (!this.isSource[neighbours[slot]]) return true;
      this.cameFrom[2 * node] = this.cameFrom[2 * node + 1] = FROM_SOURCE;
      this.innerSources.push(node);
      return false;
    });
  }

  /** One breadth-first search, and then each of its paths to a sink that still has room. */
  private searchAndAugment(): boolean {
    const { offsets, neighbours } = this.graph;
    const { cameFrom, viaSlot, queue, room, inflow, isSink, reverseSlot, capacities } = this;
    this.forgetSearch();
    let tail = 0;
    for (const source of this.sources) cameFrom[(queue[tail++] = 2 * source)] = FROM_SOURCE;
    const ends: number[] = [];
    for (let head = 0; head < tail; head++) {
      const point = queue[head];
      const node = point >> 1;
      const isExit = point & 1;
      if (isExit && isSink[node]) {
        ends.push(point);
        continue;
      }
      if (
        cameFrom[point ^ 1] === UNREACHED &&
        (isExit ? room[node] < capacities[node] || room[node] === Infinity : room[node] > 0)
      ) {
        cameFrom[(queue[tail++] = point ^ 1)] = point;
      }
      for (let slot = offsets[node], end = offsets[node + 1]; slot < end; slot++) {
        const next = 2 * neighbours[slot] + 1 - isExit;
        if (cameFrom[next] !== UNREACHED || (!isExit && inflow[slot] === 0)) continue;
        cameFrom[(queue[tail++] = next)] = point;
        viaSlot[next] = isExit ? reverseSlot[slot] : slot;
      }
      this.work += 2 + offsets[node + 1] - offsets[node];
    }
    this.reachedCount = tail;
    for (const end of ends) this.augment(end);
    return ends.length > 0;
  }

  private augment(end: number): void {
    const { cameFrom, viaSlot, room, inflow, capacities } = this;
    let amount = Infinity;
    for (let point = end, before; amount > 0 && (before = cameFrom[point]) !== FROM_SOURCE; point = before) {
      const node = point >> 1;
      if (before !== (point ^ 1)) amount = Math.min(amount, point & 1 ? inflow[viaSlot[point]] : Infinity);
      else if (room[node] < Infinity) amount = Math.min(amount, point & 1 ? room[node] : capacities[node] - room[node]);
      this.work++;
    }
    this.value += amount;
    for (
      let point = end, before;
      amount > 0 && amount < Infinity && (before = cameFrom[point]) !== FROM_SOURCE;
      point = before
    ) {
      const change = point & 1 ? -amount : amount;
      if (before === (point ^ 1)) room[point >> 1] += change;
      else inflow[viaSlot[point]] += change;
    }
  }
}
