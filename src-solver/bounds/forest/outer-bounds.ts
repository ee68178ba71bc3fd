import type { Work } from '../problem';
import { FIELDS, VALUE, WEIGHT, type Envelope } from './envelope';
import type { Join, LagrangianForest } from './lagrangian';
import { NO_STATES } from './scratch';

/**
 * The least value that the rest of the forest adds to a part, by the weight still joined to the part's root. That rises
 * and is concave, so the chords between some of its points lie below it.
 */
export class OuterBound {
  /** Where the last chord began. The next is often the same or the one after. */
  private lastLow = 0;

  constructor(
    /** Rising from 0. */
    readonly weights: Float64Array,
    readonly values: Float64Array,
  ) {}

  /** With a point at 0 and at each state, all at this value. */
  static over(envelope: Envelope, value: number): OuterBound {
    const weights = new Float64Array(1 + envelope.length / FIELDS);
    for (let point = 1; point < weights.length; point++) weights[point] = envelope[(point - 1) * FIELDS + WEIGHT];
    return new OuterBound(weights, new Float64Array(weights.length).fill(value));
  }

  at(weight: number): number {
    const { weights, values } = this;
    let low = 0;
    let high = weights.length - 1;
    if (weight >= weights[high]) return values[high];
    if (weights[this.lastLow] <= weight) {
      low = this.lastLow;
      if (low + 2 < high && weight < weights[low + 2]) high = low + 2;
    }
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (weights[middle] <= weight) low = middle;
      else high = middle;
    }
    this.lastLow = low;
    return values[low] + ((values[high] - values[low]) * (weight - weights[low])) / (weights[high] - weights[low]);
  }
}

/** The outer bounds around the join of a node's subtree to its parent. */
export interface OuterBounds {
  readonly subtree: OuterBound;
  /** For the parent's part once the subtree is joined. */
  readonly staying: OuterBound;
  readonly going: number;
}

const NO_COMPLETION = OuterBound.over(NO_STATES, Infinity);

/** Goes through a pass's joins backwards, from the roots. They are used up. */
export function* boundingOutside(forest: LagrangianForest, joins: (Join | undefined)[]): Work<OuterBounds[]> {
  const { order, parentOf, top, effort } = forest;
  const bounds = new Array<OuterBounds>(top);
  const staying = new Array<OuterBound>(top + 1).fill(NO_COMPLETION);
  const going = new Float64Array(top + 1);
  for (const node of order) {
    const parent = parentOf[node];
    const join = joins[node] as Join;
    joins[node] = undefined;
    const after = staying[parent];
    const subtree = OuterBound.over(join.subtree, going[parent] + join.going);
    const before = OuterBound.over(join.staying, Infinity);
    for (let point = 0; point < subtree.weights.length; point++) {
      subtree.values[point] = Math.min(subtree.values[point], leastWith(subtree.weights[point], join.staying, after));
      if (effort.isDueAfter(join.staying.length + FIELDS)) yield;
    }
    for (let point = 0; point < before.weights.length && parent !== top; point++) {
      before.values[point] = leastWith(before.weights[point], join.subtree, after);
      if (effort.isDueAfter(join.subtree.length)) yield;
    }
    bounds[node] = { subtree, staying: after, going: going[parent] };
    staying[parent] = before;
    going[parent] += join.subtree[join.subtree.length - FIELDS + VALUE];
    staying[node] = subtree;
    going[node] = subtree.at(0);
  }
  return bounds;
}

/** The least that one of these states and all outside the two add to a part of this weight. */
function leastWith(weight: number, states: Envelope, outside: OuterBound): number {
  let least = Infinity;
  for (let state = 0; state < states.length; state += FIELDS) {
    const joinedWeight = states[state + WEIGHT];
    least = Math.min(least, states[state + VALUE] + weight * joinedWeight + outside.at(weight + joinedWeight));
  }
  return least;
}
