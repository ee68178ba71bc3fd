/** Where objectives are no multiples of one unit, the prover first closes in to this share of the answer. */
export const FIRST_TOLERANCE = 1e-9;
/** Sums that differ by less than this share are the same number, added up in another order. */
export const SUMMING_TOLERANCE = 1e-12;
/** What writing decimals in binary can put between an exact bound and the answer that meets it. */
const LAST_BITS = 8 * Number.EPSILON;

/** Only a bound that reaches the answer proves it. */
export function isProven(objective: number, lowerBound = 0): boolean {
  return lowerBound >= objective;
}

/** An answer below a bound shows that the bound is wrong. */
export function isRefuted(objective: number, lowerBound: number): boolean {
  const areWhole = Number.isSafeInteger(objective) && Number.isSafeInteger(lowerBound);
  return lowerBound > objective * (areWhole ? 1 : 1 + SUMMING_TOLERANCE);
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
  return highest >= objective * (Number.isInteger(objective) ? 1 : 1 - LAST_BITS) ? objective : highest;
}
