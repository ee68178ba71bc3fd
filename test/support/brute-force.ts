import { evaluate } from '../../src-solver/graph/evaluate';
import type { Problem } from '../../src-solver/graph/problem';

/** The optimum over all 2^n sets of nodes, for graphs of up to about 14 nodes; Infinity if none is feasible. */
export function bruteForce(problem: Problem) {
  const nodes = Array.from(problem.graph.ids.keys());
  let optimum = Infinity;
  for (let set = 0; set < 2 ** nodes.length; set++) {
    const { feasible, objective } = evaluate(
      problem,
      nodes.filter((node) => (set >> node) & 1),
    );
    if (feasible) optimum = Math.min(optimum, objective);
  }
  return optimum;
}
