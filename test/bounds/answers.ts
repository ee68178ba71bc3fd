import type { Random } from '../../src-solver/basics/random';
import type { BoundProblem } from '../../src-solver/bounds/problem';
import { pairsWithinHops } from '../../src-solver/damage/hops/close-pairs';
import { costOf } from '../../src-solver/damage/problem';
import { componentWeights, findComponents, weightedPairs } from '../../src-solver/graph/components';
import type { Candidate } from '../../src-solver/search/search';

/** In the prover's own units, and Infinity if the answer is infeasible. */
export function objectiveOf({ graph, goal, costs, weights }: BoundProblem, removed: ArrayLike<number>): number {
  const nodes = Int32Array.from(removed);
  const cost = costOf(costs, nodes);
  if (goal.kind === 'cap') {
    const totals = componentWeights(findComponents(graph, nodes), weights);
    return totals.every((total) => total <= goal.maxComponent) ? cost : Infinity;
  }
  if (cost > goal.budget) return Infinity;
  return goal.kind === 'hops'
    ? pairsWithinHops(graph, nodes, goal.hops, weights)
    : weightedPairs(findComponents(graph, nodes), weights);
}

export const removableIn = (costs: Float64Array) => Array.from(costs.keys()).filter((node) => costs[node] < Infinity);

/** The least value over all sets of these nodes. */
export function leastOver(nodes: number[], valueOf: (removed: number[]) => number): number {
  let least = Infinity;
  for (let set = 0; set < 2 ** nodes.length; set++)
    least = Math.min(least, valueOf(nodes.filter((_, place) => (set >> place) & 1)));
  return least;
}

export const optimumOf = (problem: BoundProblem) =>
  leastOver(removableIn(problem.costs), (removed) => objectiveOf(problem, removed));

const WALK_STEPS = 1500;

/** The feasible answers that a random walk meets, the best first. They owe nothing to the prover. */
export function goodAnswers(problem: BoundProblem, candidates: number[], random: Random): Candidate[] {
  const met = new Map<string, Candidate>();
  const judged = (nodes: number[]): Candidate => {
    const removed = Int32Array.from(new Set(nodes)).sort();
    const answer = met.get(removed.join()) ?? { removed, objective: objectiveOf(problem, removed) };
    met.set(removed.join(), answer);
    return answer;
  };
  let current = judged(problem.goal.kind === 'cap' ? candidates : []);
  for (let step = 0; step < WALK_STEPS; step++) {
    const restored = current.removed[random.below(1 + current.removed.length)];
    const added = random.below(4) > 0 ? [candidates[random.below(candidates.length)]] : [];
    const next = judged([...current.removed.filter((node) => node !== restored), ...added]);
    if (next.objective <= current.objective * (1 + 0.2 * random.fraction() * (1 - step / WALK_STEPS))) current = next;
  }
  const feasible = Array.from(met.values()).filter(({ objective }) => objective < Infinity);
  return feasible.sort((one, other) => one.objective - other.objective);
}
