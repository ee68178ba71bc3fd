/** Where weights or costs are no short decimals, answers that differ by less than this share count as equal. */
export const OPTIMALITY_TOLERANCE = 1e-9;
/** A bound this close to the objective is the same number, summed in another order. */
const LAST_DIGITS = 1e-13;

export function isProven(objective: number, lowerBound = 0): boolean {
  const isWhole = Number.isSafeInteger(objective) && Number.isInteger(lowerBound);
  return lowerBound >= (isWhole ? objective : objective * (1 - OPTIMALITY_TOLERANCE));
}

/** An answer below a bound shows that the bound is wrong. */
export function isRefuted(objective: number, lowerBound: number): boolean {
  return lowerBound > objective * (1 + 1e-12);
}

/** The most that an answer can be above the optimum, as a share of that. Infinity while the bound is 0. */
export function gapOf(objective: number, lowerBound: number): number {
  return isProven(objective, lowerBound) ? 0 : (objective - lowerBound) / lowerBound;
}

/** The highest of the bounds that the answer does not refute: a wrong bound is worse than none. */
export function bestBound(objective: number, bounds: (number | undefined)[]): number | undefined {
  const valid = bounds.filter((bound): bound is number => bound !== undefined && !isRefuted(objective, bound));
  if (valid.length === 0) return undefined;
  const highest = Math.max(...valid);
  return highest >= objective * (1 - LAST_DIGITS) ? objective : highest;
}
