import { scratchFor } from './scratch';

/**
 * Ways to solve a part of a tree, of which none beats another in cost, open weight and pairs at once. They lie one after
 * another, by rising cost and then weight. A state's removed nodes are those of two sets of `RemovedSets`.
 */
export type Front = Float64Array;

export const COST = 0;
export const WEIGHT = 1;
export const PAIRS = 2;
export const REMOVED = 3;
export const ALSO_REMOVED = 4;
export const FIELDS = 5;

/** Of the states so far, those that no other beats in both weight and pairs, by rising weight. */
class Staircase {
  size = 0;
  private readonly weights: number[] = [];
  private readonly pairCounts: number[] = [];

  /** Takes in a state, unless one is as good. */
  admits(weight: number, pairs: number): boolean {
    const { weights, pairCounts, size } = this;
    let place = 0;
    for (let high = size; place < high;) {
      const middle = (place + high) >> 1;
      if (weights[middle] < weight) place = middle + 1;
      else high = middle;
    }
    if (place > 0 && pairCounts[place - 1] <= pairs) return false;
    if (place < size && weights[place] === weight && pairCounts[place] <= pairs) return false;
    let unbeaten = place;
    while (unbeaten < size && pairCounts[unbeaten] >= pairs) unbeaten++;
    const shift = place + 1 - unbeaten;
    for (let moved = 0; shift !== 0 && moved < size - unbeaten; moved++) {
      const from = shift > 0 ? size - 1 - moved : unbeaten + moved;
      weights[from + shift] = weights[from];
      pairCounts[from + shift] = pairCounts[from];
    }
    weights[place] = weight;
    pairCounts[place] = pairs;
    this.size += shift;
    return true;
  }
}

const staircase = new Staircase();

/** The states of both that none before them beats. */
export function merged(first: Front, second: Front): Front {
  const front = scratchFor(first.length + second.length);
  let end = 0;
  staircase.size = 0;
  for (let inFirst = 0, inSecond = 0; inFirst < first.length || inSecond < second.length;) {
    const isFirst =
      inSecond === second.length ||
      (inFirst < first.length &&
        (first[inFirst + COST] - second[inSecond + COST] ||
          first[inFirst + WEIGHT] - second[inSecond + WEIGHT] ||
          first[inFirst + PAIRS] - second[inSecond + PAIRS]) <= 0);
    const source = isFirst ? first : second;
    const state = (isFirst ? (inFirst += FIELDS) : (inSecond += FIELDS)) - FIELDS;
    if (!staircase.admits(source[state + WEIGHT], source[state + PAIRS])) continue;
    for (let field = 0; field < FIELDS; field++) front[end++] = source[state + field];
  }
  return front.slice(0, end);
}

/** The same ways once nothing more can be joined to the root. */
export function closed(open: Front): Front {
  const front = scratchFor(open.length);
  let last = -FIELDS;
  for (let state = 0; state < open.length; state += FIELDS) {
    if (last >= 0 && front[last + PAIRS] <= open[state + PAIRS]) continue;
    if (last < 0 || front[last + COST] < open[state + COST]) last += FIELDS;
    for (let field = 0; field < FIELDS; field++) front[last + field] = field === WEIGHT ? 0 : open[state + field];
  }
  return front.slice(0, last + FIELDS);
}
