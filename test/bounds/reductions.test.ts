import { describe, expect, it } from 'vitest';
import { Random } from '../../src-solver/basics/random';
import { FREE, nodesDecided } from '../../src-solver/bounds/branch-and-bound';
import { Parts } from '../../src-solver/bounds/cap/parts';
import { peelLeaves } from '../../src-solver/bounds/cap/peeling';
import { neverRemoved } from '../../src-solver/bounds/dominance';
import { kernelForBounds } from '../../src-solver/bounds/kernel';
import type { BoundGoal, BoundProblem, BudgetBoundProblem, CapBoundProblem } from '../../src-solver/bounds/problem';
import type { Proof } from '../../src-solver/bounds/proof';
import { withoutEdgesAt } from '../../src-solver/damage/elements';
import { costOf, type Problem } from '../../src-solver/damage/problem';
import { cliqueGraph } from '../support/graphs';
import { leastOver, objectiveOf, optimumOf, removableIn } from './answers';
import { poorStart, seeds, smallCase } from './support';

const CASES = 300;

/** Overlapping cliques with uneven weights, where dominance has most to get wrong. */
function cliqueCase(kind: BoundGoal['kind'], seed: number): Problem {
  const random = new Random(seed, 5);
  const graph = cliqueGraph(5 + random.below(5), 3 + random.below(2), seed);
  const drawAmounts = (most: number) => Array.from(graph.ids, () => 1 + random.below(most));
  const budget = 1 + random.below(3);
  const goals = {
    pairs: { kind: 'pairs', budget },
    hops: { kind: 'hops', budget, hops: 1 + random.below(2) },
    cap: { kind: 'cap', maxComponent: 6 + random.below(8) },
  } as const;
  return { graph, goal: goals[kind], weights: drawAmounts(6), costs: random.below(2) ? drawAmounts(2) : undefined };
}

/** The seeds of the cases whose optimum the reduction changes. */
function changedBy<Goal extends BoundGoal>(
  kind: Goal['kind'],
  reducedOptimum: (problem: BoundProblem<Goal>, proof: Proof) => number,
) {
  return seeds(CASES).filter((seed) => {
    const { prepared, proof } = poorStart(seed % 2 ? smallCase(kind, seed) : cliqueCase(kind, seed));
    const optimum = optimumOf(prepared.forProver);
    return !(Math.abs(reducedOptimum(prepared.forProver as BoundProblem<Goal>, proof) - optimum) <= 1e-12 * optimum);
  });
}

describe('some optimum survives', () => {
  it.each(['pairs', 'hops'] as const)('dominance, for %s', (kind) => {
    const amongFree = (problem: BudgetBoundProblem) =>
      leastOver(nodesDecided(neverRemoved(problem), FREE), (removed) => objectiveOf(problem, removed));
    expect(changedBy(kind, amongFree)).toEqual([]);
  });

  it.each(['pairs', 'hops'] as const)('the kernel, which counts the same pairs, for %s', (kind) => {
    const inKernel = (problem: BudgetBoundProblem) => {
      const { reduced } = kernelForBounds(problem);
      const { innerPairs = [], fixedPairs = 0 } = reduced;
      const innerLeft = (removed: number[]) =>
        Array.from(innerPairs).reduce((sum, pairs, node) => (removed.includes(node) ? sum : sum + pairs), 0);
      return leastOver(
        removableIn(reduced.costs),
        (removed) => objectiveOf({ ...problem, ...reduced }, removed) + innerLeft(removed) + fixedPairs,
      );
    };
    expect(changedBy(kind, inKernel)).toEqual([]);
  });

  it('the peeling of leaves under a cap', () => {
    const whenPeeled = (problem: CapBoundProblem) => {
      const { weights, isGone, forced } = peelLeaves(problem);
      const gone = Array.from(isGone.keys()).filter((node) => isGone[node]);
      const rest = {
        graph: withoutEdgesAt(problem.graph, gone),
        costs: problem.costs.map((cost, node) => (isGone[node] ? Infinity : cost)),
        weights: weights.map((weight, node) => (isGone[node] ? 0 : weight)),
      };
      return costOf(problem.costs, forced) + optimumOf({ ...problem, ...rest });
    };
    expect(changedBy('cap', whenPeeled)).toEqual([]);
  });

  it('the division into parts under a cap, with dominance in each', () => {
    const byParts = (problem: CapBoundProblem, proof: Proof) => {
      const parts = new Parts(problem, proof);
      Array.from(parts.dividing());
      const forcedCost = costOf(problem.costs, peelLeaves(problem).forced);
      return parts.all.reduce((sum, part) => sum + optimumOf(part.problem), forcedCost);
    };
    expect(changedBy('cap', byParts)).toEqual([]);
  });
});
