import { edgeSetFor, elementsOf } from '../damage/elements';
import { rulesOf } from '../damage/list';
import { measure } from '../damage/measures';
import type { Problem } from '../damage/problem';
import type { Solution, SolveResult } from './types';

/** A set is kept in rising order, and a sequence as it is. */
export function inStoredOrder({ goal }: Problem, elements: ArrayLike<number>): Int32Array {
  return rulesOf(goal).isOrdered ? Int32Array.from(elements) : Int32Array.from(elements).sort();
}

/** Stands in for the answer of a solve that the user stopped during its first evaluation. */
export function unjudgedSolution(problem: Problem, removed: Int32Array, secondsToBest: number): Solution {
  return {
    ...measure(problem, removed, elementsOf(problem).without(removed)),
    objective: Infinity,
    feasible: false,
    violations: ['the solve was stopped before any answer was judged'],
    removed,
    secondsToBest,
  };
}

export function idsOf(
  problem: Problem,
  removed: Int32Array,
): Pick<SolveResult, 'removedIds' | 'removedEdges' | 'removedEdgeNames'> {
  const { graph, remove } = problem;
  if (remove !== 'edges') return { removedIds: Array.from(removed, (node) => graph.ids[node]) };
  const edges = edgeSetFor(problem);
  return {
    removedIds: [],
    removedEdges: Array.from(removed, (edge) => edges.idsOf(edge)),
    removedEdgeNames: Array.from(removed, (edge) => edges.names(edge)),
  };
}
