/**
 * A value that is surely not above the exact one. `magnitude` is the sum of the absolute values of the terms that made it,
 * and `additions` the longest chain of operations that one of them went through.
 */
export function roundedDown(value: number, magnitude: number, additions: number): number {
  return value - magnitude * (additions + 8) * Number.EPSILON;
}
