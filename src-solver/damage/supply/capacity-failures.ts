import type { Steps } from '../../basics/steps';
import { cutGraphOf, type CutGraph } from './cut-graph';
import type { Failures } from './failures';
import { MaxFlow, UNLIMITED } from './max-flow';
import { Rerouting } from './rerouting';
import type { SupplySystem } from './system';
import { WholeAmounts } from './whole-amounts';

/** Some milliseconds, in arcs looked at. */
const WORK_PER_SLICE = 500_000;

/** Each flow begins from the last one, and a single failure only reroutes what that element carried. */
export class CapacityFailures implements Failures {
  private readonly amounts: WholeAmounts;
  private readonly graph: CutGraph;
  private readonly maxFlow: MaxFlow;
  private readonly capacity: Float64Array;
  private readonly flow: Float64Array;

  constructor(private readonly system: SupplySystem) {
    this.amounts = new WholeAmounts(system);
    const { vertexCount, ends } = (this.graph = cutGraphOf(system, this.amounts));
    this.maxFlow = new MaxFlow(vertexCount, ends.length);
    this.capacity = new Float64Array(ends.length);
    this.flow = new Float64Array(ends.length / 2);
  }

  *serving(removed: ArrayLike<number>): Steps<number> {
    return this.amounts.toAmount(yield* this.servingWhole(removed));
  }

  *singles(removed: ArrayLike<number>): Steps<Float64Array> {
    const before = yield* this.servingWhole(removed);
    const rerouting = new Rerouting(this.graph, this.maxFlow);
    const served = new Float64Array(this.system.elementCount);
    for (let edge = 0, pauseAt = WORK_PER_SLICE; edge < served.length; edge++) {
      served[edge] = this.amounts.toAmount(before - rerouting.lossWithout(edge, this.flow[edge]));
      if (rerouting.work < pauseAt) continue;
      yield edge / served.length;
      pauseAt = rerouting.work + WORK_PER_SLICE;
    }
    for (let place = 0; place < removed.length; place++) served[removed[place]] = NaN;
    return served;
  }

  *worths(removed: ArrayLike<number>): Steps<Float64Array> {
    const before = yield* this.servingWhole(removed);
    const worths = new Float64Array(removed.length);
    for (let place = 0; place < removed.length; place++) {
      worths[place] = this.amounts.toAmount((yield* this.servingWhole(removed, removed[place])) - before);
      yield place / removed.length;
    }
    return worths;
  }

  private *servingWhole(removed: ArrayLike<number>, restored = -1): Steps<number> {
    const { graph, capacity, maxFlow } = this;
    for (let arc = 0; arc < capacity.length; arc++) capacity[arc] = Math.min(UNLIMITED, graph.capacity[arc]);
    for (let place = 0; place < removed.length; place++) {
      if (removed[place] !== restored) capacity.fill(0, 2 * removed[place], 2 * removed[place] + 2);
    }
    yield* maxFlow.running(graph, graph.need, capacity, this.flow);
    let served = graph.demand;
    for (let vertex = 0; vertex < graph.vertexCount; vertex++) served -= Math.max(0, maxFlow.lack[vertex]);
    return served;
  }
}
