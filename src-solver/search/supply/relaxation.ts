import type { Steps } from '../../basics/steps';
import { MaxFlow, UNLIMITED } from '../../damage/supply/max-flow';
import { Narrowing } from './narrowing';
import { SHORT, SUPPLIED, type Subproblem } from './subproblem';

/** A price times the budget stays below this, so that every sum is exact. */
const MAX_PRICED_BUDGET = 2 ** 51;
const LEAST_WHOLE_PRICE = 2 ** 16;

/** The best short set at one price of the budget. */
export interface PricedCut {
  readonly price: number;
  /** No answer of the subproblem loses more. */
  readonly bound: number;
  readonly isShort: Uint8Array;
  /** The edges on its border that are cheaper to remove than to leave. */
  readonly edges: number[];
  readonly cost: number;
  /** What is lost at least without those edges. */
  readonly loss: number;
}

/**
 * The Lagrangian relaxation of the budget. At a price per unit of cost, an edge on the border counts for the lesser of its
 * capacity and the price of its removal, so one flow finds the best short set and a bound. All sums are of whole numbers,
 * and each product is rounded towards a weaker bound.
 */
export class Relaxation {
  private readonly maxFlow: MaxFlow;
  private readonly capacity: Float64Array;
  private readonly need: Float64Array;

  /** It serves this problem and all that are narrowed from it. */
  constructor({ vertexCount, ends }: Subproblem) {
    this.maxFlow = new MaxFlow(vertexCount, ends.length);
    this.capacity = new Float64Array(ends.length);
    this.need = new Float64Array(vertexCount);
  }

  get work(): number {
    return this.maxFlow.work;
  }

  /** A whole price times a whole cost needs no rounding, so a cut that spends the whole budget meets its own bound. */
  static usablePrice({ budget }: Subproblem, wanted: number): number {
    const price = budget > 0 ? Math.max(0, Math.min(wanted, MAX_PRICED_BUDGET / budget)) : 0;
    return price > LEAST_WHOLE_PRICE ? Math.floor(price) : price;
  }

  *cutting(problem: Subproblem, price: number): Steps<PricedCut> {
    this.setUp(problem, price);
    yield* this.maxFlow.running(problem, this.need, this.capacity, problem.flow);
    return this.readCut(problem, price);
  }

  /**
   * Makes the choices that every answer shares whose loss is within `slack` of the last cut's bound. Whatever the flow leaves
   * unused on an answer's border, or to spare inside it, or lacking outside, comes off that bound.
   */
  narrow(problem: Subproblem, price: number, slack: number): Narrowing {
    const narrowing = new Narrowing(problem);
    const { lack } = this.maxFlow;
    const { vertexCount, capacity, costs, flow } = problem;
    for (let vertex = SHORT + 1; vertex < vertexCount; vertex++) {
      if (Math.abs(lack[vertex]) > slack) narrowing.join(vertex, lack[vertex] > 0 ? SHORT : SUPPLIED);
    }
    for (let edge = 0; edge < costs.length; edge++) {
      if (capacity[2 * edge] - flow[edge] > slack) narrowing.capacity[2 * edge] = Infinity;
      if (capacity[2 * edge + 1] + flow[edge] > slack) narrowing.capacity[2 * edge + 1] = Infinity;
      if (priceOf(costs[edge], price) - Math.abs(flow[edge]) > slack) narrowing.costs[edge] = Infinity;
    }
    return narrowing;
  }

  /** SHORT needs so much that a set without it has a bound below 0. */
  private setUp(problem: Subproblem, price: number): void {
    const { capacity, need } = this;
    const { costs, vertexCount } = problem;
    for (let edge = 0; edge < costs.length; edge++) {
      const removal = priceOf(costs[edge], price);
      capacity[2 * edge] = Math.min(problem.capacity[2 * edge], removal);
      capacity[2 * edge + 1] = Math.min(problem.capacity[2 * edge + 1], removal);
    }
    let ceiling = fixedPartOf(problem, price);
    for (let vertex = 0; vertex < vertexCount; vertex++) ceiling += Math.max(0, (need[vertex] = problem.need[vertex]));
    need[SHORT] = Math.max(0, ceiling) + 1;
  }

  private readCut(problem: Subproblem, price: number): PricedCut {
    const { maxFlow } = this;
    const { vertexCount, need, capacity, costs, ends, offsets, arcs } = problem;
    const isShort = new Uint8Array(vertexCount);
    let bound = fixedPartOf(problem, price) - this.need[SHORT];
    for (let vertex = SHORT; vertex < vertexCount; vertex++) {
      isShort[vertex] = Number(vertex === SHORT || maxFlow.isShort(vertex));
      bound += Math.max(0, maxFlow.lack[vertex]);
    }
    const edges: number[] = [];
    let [loss, cost] = [problem.settledLoss, 0];
    for (let vertex = SHORT; vertex < vertexCount; vertex++) {
      if (!isShort[vertex]) continue;
      loss += need[vertex];
      for (let slot = offsets[vertex]; slot < offsets[vertex + 1]; slot++) {
        const inward = arcs[slot] ^ 1;
        if (isShort[ends[inward]]) continue;
        if (costs[inward >> 1] === Infinity || capacity[inward] <= this.capacity[inward]) loss -= capacity[inward];
        else {
          edges.push(inward >> 1);
          cost += costs[inward >> 1];
        }
      }
    }
    return { price, bound, isShort, edges, cost, loss };
  }
}

/** What a bound holds before any vertex counts. */
function fixedPartOf({ settledLoss, budget }: Subproblem, price: number): number {
  return settledLoss + Math.ceil(price * budget * (1 + roundingOf(price, budget)));
}

function priceOf(cost: number, price: number): number {
  return cost === Infinity ? UNLIMITED : Math.min(UNLIMITED, Math.floor(price * cost * (1 - roundingOf(price, cost))));
}

function roundingOf(price: number, cost: number): number {
  return Number.isInteger(price) && Number.isInteger(cost) ? 0 : 2 * Number.EPSILON;
}
