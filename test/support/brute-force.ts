import { elementsOf } from '../../src-solver/damage/elements';
import { evaluate } from '../../src-solver/damage/evaluate';
import type { Problem } from '../../src-solver/damage/problem';

/** The optimum over all 2^n sets of elements, for up to about 14 of them; Infinity if none is feasible. */
export function bruteForce(problem: Problem) {
  const elements = Array.from({ length: elementsOf(problem).count }, (_, element) => element);
  let optimum = Infinity;
  for (let set = 0; set < 2 ** elements.length; set++) {
    const { feasible, objective } = evaluate(
      problem,
      elements.filter((element) => (set >> element) & 1),
    );
    if (feasible) optimum = Math.min(optimum, objective);
  }
  return optimum;
}
