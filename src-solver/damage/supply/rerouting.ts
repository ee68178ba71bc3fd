import type { Arcs } from './arcs';
import type { MaxFlow } from './max-flow';

/** Takes one edge out of a maximum flow, mends the flow by the shortest detours, and puts everything back. */
export class Rerouting {
  /** Arcs looked at so far. */
  work = 0;
  private readonly residual: Float64Array;
  private readonly lack: Float64Array;
  private readonly queue: Int32Array;
  /** The arc by which a search came to each vertex, and the search that did. */
  private readonly arcTo: Int32Array;
  private readonly seenBy: Float64Array;
  private searchCount = 0;
  private readonly changedArcs: number[] = [];

  constructor(
    private readonly graph: Arcs,
    private readonly maxFlow: MaxFlow,
  ) {
    this.residual = maxFlow.residual.slice();
    this.lack = maxFlow.lack.slice();
    this.queue = new Int32Array(graph.vertexCount);
    this.arcTo = new Int32Array(graph.vertexCount);
    this.seenBy = new Float64Array(graph.vertexCount);
  }

  /** How much more is lost without an edge that carries this along its first arc. */
  lossWithout(edge: number, flow: number): number {
    if (flow === 0) return 0;
    const { residual, lack, maxFlow, changedArcs } = this;
    const { ends } = this.graph;
    const arc = 2 * edge + Number(flow < 0);
    const [tail, head] = [ends[arc], ends[arc ^ 1]];
    let loss = -Math.max(0, lack[tail]) - Math.max(0, lack[head]);
    residual[arc] = residual[arc ^ 1] = 0;
    changedArcs.push(arc);
    loss += Math.max(0, (lack[tail] -= Math.abs(flow))) + Math.max(0, (lack[head] += Math.abs(flow)));
    loss -= this.balance(head, 1);
    // What the tail now has to spare may serve others, but only if it lay among the short.
    if (maxFlow.isShort(tail)) loss -= this.balance(tail, 0);
    while (changedArcs.length > 0) {
      const changed = changedArcs.pop() as number;
      for (let side = changed & ~1; side <= (changed | 1); side++) {
        residual[side] = maxFlow.residual[side];
        lack[ends[side]] = maxFlow.lack[ends[side]];
      }
    }
    return loss;
  }

  /** Brings supply to a vertex that lacks (`isInward` 1), or takes it from one that has some to spare. Returns how much. */
  private balance(start: number, isInward: 0 | 1): number {
    const { residual, lack, arcTo } = this;
    const { ends } = this.graph;
    const sign = isInward ? 1 : -1;
    let total = 0;
    while (sign * lack[start] > 0) {
      const end = this.nearestOpposite(start, isInward, sign);
      if (end < 0) break;
      let amount = Math.min(sign * lack[start], -sign * lack[end]);
      for (let vertex = end; vertex !== start; vertex = ends[arcTo[vertex]])
        amount = Math.min(amount, residual[arcTo[vertex] ^ isInward]);
      for (let vertex = end; vertex !== start; vertex = ends[arcTo[vertex]]) {
        residual[arcTo[vertex] ^ isInward] -= amount;
        residual[arcTo[vertex] ^ isInward ^ 1] += amount;
        this.changedArcs.push(arcTo[vertex]);
      }
      lack[start] -= sign * amount;
      lack[end] += sign * amount;
      total += amount;
    }
    return total;
  }

  /** -1 if there is none. */
  private nearestOpposite(start: number, isInward: number, sign: number): number {
    const { residual, lack, queue, arcTo, seenBy } = this;
    const { ends, offsets, arcs } = this.graph;
    const search = (seenBy[(queue[0] = start)] = ++this.searchCount);
    for (let next = 0, size = 1; next < size; next++) {
      for (let slot = offsets[queue[next]]; slot < offsets[queue[next] + 1]; slot++, this.work++) {
        const arc = arcs[slot];
        const other = ends[arc ^ 1];
        if (seenBy[other] === search || residual[arc ^ isInward] === 0) continue;
        arcTo[other] = arc;
        if (sign * lack[other] < 0) return other;
        seenBy[(queue[size++] = other)] = search;
      }
    }
    return -1;
  }
}
