/** Every set of elements that the budget pays for, the empty one too; undefined if there are more than `most`. */
export function affordableSets(costs: Float64Array, budget: number, most: number): Int32Array[] | undefined {
  const cheapestFirst = Array.from(costs.keys())
    .filter((element) => costs[element] <= budget)
    .sort((one, other) => costs[one] - costs[other]);
  const sets: Int32Array[] = [];
  const chosen: number[] = [];
  const extend = (from: number, left: number): boolean => {
    // The subsets of one set alone would be too many.
    if (sets.push(Int32Array.from(chosen).sort()) > most || 2 ** chosen.length > most) return false;
    for (let place = from; place < cheapestFirst.length && costs[cheapestFirst[place]] <= left; place++) {
      chosen.push(cheapestFirst[place]);
      if (!extend(place + 1, left - costs[cheapestFirst[place]])) return false;
      chosen.pop();
    }
    return true;
  };
  return extend(0, budget) ? sets : undefined;
}
