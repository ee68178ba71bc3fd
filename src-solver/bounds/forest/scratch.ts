let scratch = new Float64Array(1024);

export const NO_STATES = new Float64Array(0);

/** Room to build a list of states in, until the next call. Millions of lists are made, and most come out shorter. */
export function scratchFor(length: number): Float64Array {
  if (length > scratch.length) scratch = new Float64Array(2 * length);
  return scratch;
}
