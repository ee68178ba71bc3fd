import type { RootedForest } from '../../graph/forest';
import type { Effort } from '../effort';
import { MAX_BYTES, type PairsBoundProblem, type Work } from '../problem';
import { COST, FIELDS, VALUE, withJoined, type Envelope } from './envelope';
import { NO_STATES } from './scratch';

/** A pass is given up after some ten seconds. Only long chains under a small budget come to that. */
const MAX_PASS_WORK = 1e9;
/** What an array takes beside its numbers, and about what it takes to make one, counted in numbers. */
const ARRAY_OVERHEAD = 24;
/** The outer bounds take about as much again, and the exact programme needs room too. */
const MAX_RECORDED_NUMBERS = MAX_BYTES / 2 / Float64Array.BYTES_PER_ELEMENT;
const NOTHING_JOINED: Envelope = Float64Array.of(0, 0, 0);

/** What a pass had before it as it joined a node's subtree to the parent. */
export interface Join {
  readonly subtree: Envelope;
  /** The parent with the subtrees joined so far, if it stays. */
  readonly staying: Envelope;
  /** The least value of those, if it goes. */
  readonly going: number;
}

/** A forest's connected pairs with a price on removals in place of the budget, solved from the leaves. */
export class LagrangianForest {
  readonly order: Int32Array;
  /** The roots hang from one more node, which is removed for free. */
  readonly parentOf: Int32Array;
  readonly top: number;

  constructor(
    readonly problem: PairsBoundProblem,
    { order, parentOf }: RootedForest,
    readonly effort: Effort,
  ) {
    this.order = order;
    this.top = order.length;
    this.parentOf = parentOf.map((parent) => (parent < 0 ? this.top : parent));
  }

  /** The least value and the cost that goes with it, or nothing if that takes too much. It fills `joins`, by node. */
  *solve(price: number, joins?: Join[]): Work<{ value: number; cost: number } | undefined> {
    const { order, parentOf, top, effort } = this;
    const { costs, weights } = this.problem;
    const workLimit = effort.spent + MAX_PASS_WORK;
    const goingCost = new Float64Array(top + 1);
    const joinedWeight = new Float64Array(top + 1);
    goingCost.set(costs);
    joinedWeight.set(weights);
    const going = goingCost.map((cost) => (cost < Infinity ? price * cost : Infinity));
    const staying = new Array<Envelope | undefined>(top + 1).fill(undefined);
    const stayingAt = (node: number): Envelope =>
      staying[node] ?? (node === top ? NO_STATES : Float64Array.of(weights[node], 0, 0));
    const totalWeight = weights.reduce((sum, weight) => sum + weight, 0) * (1 + 4 * top * Number.EPSILON);
    let recorded = 0;
    for (let place = top - 1; place >= 0; place--) {
      const node = order[place];
      const parent = parentOf[node];
      const gone = going[node] < Infinity ? Float64Array.of(0, going[node], goingCost[node]) : NO_STATES;
      const subtree = withJoined(gone, stayingAt(node), NOTHING_JOINED, 0, totalWeight - joinedWeight[node]);
      const before = stayingAt(parent);
      if (joins) {
        joins[node] = { subtree, staying: before, going: going[parent] };
        recorded += subtree.length + before.length + 3 * ARRAY_OVERHEAD;
      }
      going[parent] += subtree[subtree.length - FIELDS + VALUE];
      goingCost[parent] += subtree[subtree.length - FIELDS + COST];
      joinedWeight[parent] += joinedWeight[node];
      const shorter = before.length < subtree.length ? before : subtree;
      const longer = shorter === before ? subtree : before;
      let joined: Envelope = NO_STATES;
      for (let state = 0; state < shorter.length; state += FIELDS) {
        joined = withJoined(joined, longer, shorter, state, totalWeight - joinedWeight[parent]);
        if (effort.isDueAfter((joined.length + longer.length) / FIELDS + ARRAY_OVERHEAD)) yield;
        if (effort.spent > workLimit) return undefined;
      }
      staying[parent] = joined;
      staying[node] = undefined;
      if (recorded > MAX_RECORDED_NUMBERS) return undefined;
      if (effort.isDueAfter(ARRAY_OVERHEAD)) yield;
    }
    return { value: going[top], cost: goingCost[top] };
  }
}
