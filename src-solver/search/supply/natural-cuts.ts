import type { Random } from '../../basics/random';
import type { Steps } from '../../basics/steps';
import { MaxFlow } from '../../damage/supply/max-flow';
import { SHORT, SUPPLIED, type Subproblem } from './subproblem';

/** The number of cores is drawn between these, evenly on a log scale. Together they hold this share of the vertices. */
const FEWEST_CORES = 6;
const MOST_CORES = 100;
const CORE_SHARE = 0.2;
/** What an edge of the mean cost carries, and one that cannot be cut. */
const UNIT = 2 ** 10;
const UNCUTTABLE = 2 ** 24;

/**
 * The thin places of a network, whatever its demands: one minimum cut between random cores, half of them sources and half
 * sinks. A few rounds give most of the edges that a great cut is made of, as in PUNCH (Delling and others, 2011).
 */
export class NaturalCuts {
  private readonly maxFlow: MaxFlow;
  private readonly capacity: Float64Array;

  constructor(
    private readonly problem: Subproblem,
    private readonly random: Random,
  ) {
    this.maxFlow = new MaxFlow(problem.vertexCount, problem.ends.length);
    const costs = problem.costs.filter((cost) => cost < Infinity);
    const meanCost = costs.reduce((sum, cost) => sum + cost, 0) / costs.length || 1;
    this.capacity = problem.capacity.map((amount, arc) =>
      amount === 0 ? 0 : Math.min(UNCUTTABLE, Math.ceil((UNIT * problem.costs[arc >> 1]) / meanCost)),
    );
  }

  /** Arcs looked at so far. */
  get work(): number {
    return this.maxFlow.work;
  }

  *drawing(): Steps<number[]> {
    const { problem, maxFlow, capacity } = this;
    const { ends, costs } = problem;
    yield* maxFlow.running(problem, this.drawCores(), capacity, new Float64Array(costs.length));
    const border: number[] = [];
    for (let arc = 0; arc < ends.length; arc++) {
      if (
        maxFlow.isShort(ends[arc ^ 1]) &&
        !maxFlow.isShort(ends[arc]) &&
        capacity[arc] > 0 &&
        costs[arc >> 1] < Infinity
      )
        border.push(arc >> 1);
    }
    return border;
  }

  /** As needs. */
  private drawCores(): Float64Array {
    const { random } = this;
    const { vertexCount, ends, offsets, arcs } = this.problem;
    const need = new Float64Array(vertexCount);
    const queue: number[] = [];
    const coreCount = FEWEST_CORES * (MOST_CORES / FEWEST_CORES) ** random.fraction();
    for (let core = 0; core < coreCount; core++) {
      const vertex = random.below(vertexCount);
      if (vertex > SHORT) need[queue[queue.push(vertex) - 1]] = core % 2 ? -Infinity : UNIT;
    }
    for (let next = 0; next < queue.length && queue.length < CORE_SHARE * vertexCount; next++) {
      for (let slot = offsets[queue[next]]; slot < offsets[queue[next] + 1]; slot++) {
        const head = ends[arcs[slot] ^ 1];
        if (head <= SHORT || need[head] !== 0) continue;
        need[head] = need[queue[next]];
        queue.push(head);
      }
    }
    need[SUPPLIED] = -Infinity;
    return need;
  }
}
