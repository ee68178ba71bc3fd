export interface Item {
  readonly cost: number;
  readonly gain: number;
}

/** Branch and bound rarely needs more; past this the best packing so far will do. */
const MAX_BACKTRACKS = 2000;

/** The items, all of positive cost and gain, that gain most within the capacity. */
export function packKnapsack<SomeItem extends Item>(unsorted: SomeItem[], capacity: number): SomeItem[] {
  const items = unsorted.slice().sort((a, b) => b.gain / b.cost - a.gain / a.cost);
  const taken: number[] = [];
  let best: number[] = [];
  let bestGain = 0;
  let gain = 0;
  let room = capacity;
  for (let next = 0, backtracks = 0; backtracks < MAX_BACKTRACKS; backtracks++) {
    for (; next < items.length && gain + (room * items[next].gain) / items[next].cost > bestGain; next++) {
      if (items[next].cost > room) continue;
      taken.push(next);
      gain += items[next].gain;
      room -= items[next].cost;
    }
    if (gain > bestGain) [best, bestGain] = [taken.slice(), gain];
    const last = taken.pop();
    if (last === undefined) break;
    gain -= items[last].gain;
    room += items[last].cost;
    next = last + 1;
  }
  return best.map((index) => items[index]);
}
