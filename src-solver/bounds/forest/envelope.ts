import { scratchFor } from './scratch';

/**
 * The ways to solve a part of a tree, with removals charged at a price. A state has the weight still joined to the part's
 * root, a value (pairs and charges) and a cost. Joined to more weight x, it comes to value + weight·x, so only the lower
 * envelope of these lines matters. The states lie one after another, by rising weight and falling value.
 */
export type Envelope = Float64Array;

export const WEIGHT = 0;
export const VALUE = 1;
export const COST = 2;
export const FIELDS = 3;

/** A state is dropped only if it loses by more than rounding could explain. */
const MARGIN = 1 + 8 * Number.EPSILON;

/**
 * The envelope of the states of `kept`, and those of `others` each joined to the state of `partners` at `partner`.
 * At most `outerWeight` can be joined to them later.
 */
export function withJoined(
  kept: Envelope,
  others: Envelope,
  partners: Envelope,
  partner: number,
  outerWeight: number,
): Envelope {
  const addedWeight = partners[partner + WEIGHT];
  const addedValue = partners[partner + VALUE];
  const addedCost = partners[partner + COST];
  const lowest = scratchFor(kept.length + others.length);
  let end = 0;
  for (let own = 0, other = 0; own < kept.length || other < others.length;) {
    let weight = other < others.length ? others[other + WEIGHT] + addedWeight : Infinity;
    let value: number;
    let cost: number;
    if (own < kept.length && kept[own + WEIGHT] <= weight) {
      weight = kept[own + WEIGHT];
      value = kept[own + VALUE];
      cost = kept[own + COST];
      own += FIELDS;
    } else {
      value = others[other + VALUE] + addedValue + others[other + WEIGHT] * addedWeight;
      cost = others[other + COST] + addedCost;
      other += FIELDS;
    }
    if (end > 0 && value >= lowest[end - FIELDS + VALUE]) continue;
    for (; end > 0; end -= FIELDS) {
      // The last state stays if it is the best for some x: above where it meets the new one, and below this.
      const last = end - FIELDS;
      const lastWeight = lowest[last + WEIGHT];
      const lastValue = lowest[last + VALUE];
      const rise = last > 0 ? lowest[last - FIELDS + VALUE] - lastValue : outerWeight;
      const run = last > 0 ? lastWeight - lowest[last - FIELDS + WEIGHT] : 1;
      if ((lastValue - value) * run < MARGIN * rise * (weight - lastWeight)) break;
    }
    lowest[end + WEIGHT] = weight;
    lowest[end + VALUE] = value;
    lowest[end + COST] = cost;
    end += FIELDS;
  }
  return lowest.slice(0, end);
}
