import { MAX_BYTES, type Work } from '../problem';
import type { LagrangianForest } from './lagrangian';
import { OuterBound, type OuterBounds } from './outer-bounds';
import { ALSO_REMOVED, closed, COST, FIELDS, merged, PAIRS, REMOVED, WEIGHT, type Front } from './pareto-front';
import type { PassResult } from './price-search';
import { NO_NODES, RemovedSets } from './removed-sets';
import { NO_STATES, scratchFor } from './scratch';

/** A pass is given up after a minute or two. */
const MAX_PASS_WORK = 1e10;
/** So that one merge takes some tens of milliseconds at most. */
const MAX_FRONT_NUMBERS = 500_000 * FIELDS;

/** The exact dynamic programme, over the states whose Lagrangian bound is below a target. */
export class ParetoPass {
  private readonly sets: RemovedSets;
  private readonly workLimit: number;
  /** Allows for the rounding of sums of costs. */
  private readonly costLimit: number;
  private leastPrunedValue = Infinity;
  /** In the fronts that wait for their parents. */
  private heldNumbers = 0;

  constructor(
    private readonly forest: LagrangianForest,
    private readonly price: number,
    /** States whose value, with their outer bound, is above this are dropped. */
    private readonly valueLimit: number,
  ) {
    this.sets = new RemovedSets(forest.top);
    this.workLimit = forest.effort.spent + MAX_PASS_WORK;
    this.costLimit = forest.problem.goal.budget * (1 + forest.top * Number.EPSILON);
  }

  /** Returns nothing if there are too many states. */
  *run(outside: readonly OuterBounds[]): Work<PassResult | undefined> {
    const { order, parentOf, top, problem } = this.forest;
    const parts = new Map<number, { staying: Front; going: Front }>();
    parts.set(top, { staying: NO_STATES, going: onlyState(0, 0, NO_NODES) });
    const take = (node: number): { staying: Front; going: Front } => {
      const part = parts.get(node);
      if (part && parts.delete(node)) this.heldNumbers -= part.staying.length + part.going.length;
      return (
        part ?? {
          staying: onlyState(0, problem.weights[node], NO_NODES),
          going: problem.costs[node] < Infinity ? onlyState(problem.costs[node], 0, node) : NO_STATES,
        }
      );
    };
    for (let place = top - 1; place >= 0; place--) {
      const node = order[place];
      const own = take(node);
      const subtree = merged(own.staying, own.going);
      const before = take(parentOf[node]);
      const staying = yield* this.joining(before.staying, subtree, outside[node].staying);
      const going = yield* this.joining(before.going, closed(subtree), OuterBound.over(NO_STATES, outside[node].going));
      if (!staying || !going) return undefined;
      parts.set(parentOf[node], { staying, going });
      this.heldNumbers += staying.length + going.length;
      if (this.forest.effort.isDueAfter(subtree.length + 100)) yield;
    }
    const answers = closed(take(top).going);
    const last = answers.length - FIELDS;
    return {
      leastPrunedValue: this.leastPrunedValue,
      best:
        last < 0 ? undefined : { pairs: answers[last + PAIRS], removed: this.sets.nodesOf(answers[last + REMOVED]) },
    };
  }

  /** Each state of one with each of the other, merged as in a merge sort. */
  private *joining(first: Front, second: Front, outside: OuterBound): Work<Front | undefined> {
    const { effort } = this.forest;
    const shorter = first.length < second.length ? first : second;
    const longer = shorter === first ? second : first;
    const pending: Front[] = [];
    for (let state = 0, count = 1; state < shorter.length; state += FIELDS, count++) {
      let front = this.joinedTo(longer, shorter, state, outside);
      if (effort.isDueAfter(longer.length / FIELDS)) yield;
      const isLast = state + FIELDS === shorter.length;
      for (let run = count; pending.length > 0 && (isLast || run % 2 === 0); run /= 2) {
        front = merged(pending.pop() as Front, front);
        if (front.length > MAX_FRONT_NUMBERS) return undefined;
        if (effort.isDueAfter(front.length)) yield;
      }
      pending.push(front);
      const bytes = this.heldNumbers * Float64Array.BYTES_PER_ELEMENT + this.sets.bytes;
      if (bytes > MAX_BYTES / 2 || effort.spent > this.workLimit) return undefined;
    }
    const [front = NO_STATES] = pending;
    for (let state = 0; state < front.length; state += FIELDS) {
      front[state + REMOVED] = this.sets.union(front[state + REMOVED], front[state + ALSO_REMOVED]);
    }
    return front;
  }

  private joinedTo(states: Front, partners: Front, partner: number, outside: OuterBound): Front {
    const { price, valueLimit, costLimit } = this;
    const front = scratchFor(states.length);
    let end = 0;
    let { leastPrunedValue } = this;
    for (let state = 0; state < states.length; state += FIELDS) {
      const cost = states[state + COST] + partners[partner + COST];
      if (cost > costLimit) break;
      const weight = states[state + WEIGHT] + partners[partner + WEIGHT];
      const pairs =
        states[state + PAIRS] + partners[partner + PAIRS] + states[state + WEIGHT] * partners[partner + WEIGHT];
      const value = pairs + price * cost + outside.at(weight);
      if (value > valueLimit) {
        leastPrunedValue = Math.min(leastPrunedValue, value);
        continue;
      }
      front[end + COST] = cost;
      front[end + WEIGHT] = weight;
      front[end + PAIRS] = pairs;
      front[end + REMOVED] = states[state + REMOVED];
      front[end + ALSO_REMOVED] = partners[partner + REMOVED];
      end += FIELDS;
    }
    this.leastPrunedValue = leastPrunedValue;
    return front.slice(0, end);
  }
}

function onlyState(cost: number, weight: number, removed: number): Front {
  return Float64Array.of(cost, weight, 0, removed, NO_NODES);
}
