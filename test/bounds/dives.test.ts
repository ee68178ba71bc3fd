import { beforeAll, describe, expect, it, vi } from 'vitest';
import { loadHighs } from '../../src-solver/basics/highs';
import { Random } from '../../src-solver/basics/random';
import type { Relaxation } from '../../src-solver/bounds/branch-and-bound';
import { branchingOnRows, packingRows } from '../../src-solver/bounds/cap/prove-cap';
import { provingByComponents } from '../../src-solver/bounds/components/component-bound';
import { FlowBound } from '../../src-solver/bounds/flow/flow-bound';
import { provingForestCap } from '../../src-solver/bounds/forest/cap';
import { provingForestHops } from '../../src-solver/bounds/forest/hops';
import { provingForestPairs } from '../../src-solver/bounds/forest/pairs';
import { kernelForBounds } from '../../src-solver/bounds/kernel';
import { provingByPaths } from '../../src-solver/bounds/paths/path-bound';
import type { BoundGoal, BoundProblem, BudgetBoundProblem, Work } from '../../src-solver/bounds/problem';
import type { Proof } from '../../src-solver/bounds/proof';
import { cliqueGraph, randomGraph, roadGraph, scaleFreeGraph } from '../support/graphs';
import { goodAnswers, removableIn } from './answers';
import { Dive, subproblemsAlong } from './dive';
import { poorStart, seeds } from './support';

vi.mock('../../src-solver/bounds/branch-and-bound', async (original) => ({
  ...(await original<object>()),
  branchAndBound: <Start>(relaxation: Relaxation<Start>, atRoot: Uint8Array, dive: Dive) =>
    dive.following(relaxation, atRoot),
}));

type Kind = BoundGoal['kind'];
type Method = (problem: never, proof: Proof) => Work;

const CASES = 20;

/** Too large for the root to settle, with even, whole or fractional costs and weights, and good answers. */
function knownCase(kind: Kind, seed: number, isForest = false) {
  const random = new Random(seed, 3);
  const graphs = [
    randomGraph(28, 50, seed),
    scaleFreeGraph(28, 2, seed),
    cliqueGraph(28, 14, seed),
    roadGraph(6, seed),
  ];
  const graph = isForest ? scaleFreeGraph(40, 1, seed) : graphs[seed % graphs.length];
  const drawAmounts = () => {
    const draw = [undefined, () => 1 + random.below(2), () => 0.6 + Math.SQRT2 * random.fraction()][random.below(3)];
    return draw && Array.from(graph.ids, draw);
  };
  const limit = 4 + random.below(3);
  const goals = {
    pairs: { kind: 'pairs', budget: limit },
    hops: { kind: 'hops', budget: limit, hops: 2 + random.below(2) },
    cap: { kind: 'cap', maxComponent: limit },
  } as const;
  const problem = poorStart({ graph, goal: goals[kind], costs: drawAmounts(), weights: drawAmounts() }).prepared
    .forProver;
  // The reductions may exclude an answer where they keep an equal one, so they are chosen among the nodes that they leave.
  const kernel = kind === 'cap' ? undefined : kernelForBounds(problem as BudgetBoundProblem);
  const left = kernel?.up(Int32Array.from(removableIn(kernel.reduced.costs))) ?? removableIn(problem.costs);
  return { problem, kernel, answers: goodAnswers(problem, Array.from(left), random) };
}

/** The dives that failed, each with its fault. */
function faultsOf(diveWith: (seed: number) => void) {
  return seeds(CASES).flatMap((seed) => {
    try {
      diveWith(seed);
      return [];
    } catch (error) {
      return `case ${seed}: ${(error as Error).message}`;
    }
  });
}

beforeAll(loadHighs);

describe('a dive along known answers meets no bound above one, and no fixing that excludes one', () => {
  it.each<[string, Kind, Method]>([
    ['paths', 'pairs', provingByPaths],
    ['paths', 'hops', provingByPaths],
    ['components', 'pairs', (problem, proof) => provingByComponents(problem, kernelForBounds(problem), proof)],
    ['branching on rows', 'cap', branchingOnRows],
  ])('%s, for %s', (name, kind, method) => {
    const depths: number[] = [];
    const faults = faultsOf((seed) => {
      const { problem, kernel, answers } = knownCase(kind, seed);
      // With few answers the cutoff is tight, and with many a wrong fixing is sure to hit one.
      const known = answers.slice(0, [3, 15, 60][seed % 3]);
      const dive = new Dive(problem.granularity, known, name === 'components' ? kernel?.down : undefined);
      Array.from(method(problem as never, dive));
      depths.push(dive.depth);
    });
    expect(faults).toEqual([]);
    expect(depths.filter((depth) => depth > 1).length).toBeGreaterThan(CASES / 4);
  });

  const flow: Method = (problem, proof) => new FlowBound(problem, kernelForBounds(problem), proof).improving(0.01);

  it.each<[string, Kind, Method]>([
    ['flows', 'pairs', flow],
    ['flows', 'hops', flow],
    ['packing', 'cap', packingRows],
    ['forests', 'pairs', provingForestPairs],
    ['forests', 'hops', provingForestHops],
    ['forests', 'cap', provingForestCap],
  ])('%s, for %s', (name, kind, method) => {
    const shares: number[] = [];
    const faults = faultsOf((seed) => {
      const { problem, answers } = knownCase(kind, seed, name === 'forests');
      for (const { subproblem, rest } of subproblemsAlong<BoundProblem>(problem, answers[0], seed)) {
        const dive = new Dive(problem.granularity, [rest]);
        Array.from(method(subproblem as never, dive));
        shares.push(dive.lowerBound / rest.objective);
      }
    });
    expect(faults).toEqual([]);
    // Only a bound that comes close would show an error.
    expect(shares.filter((share) => share > 0.99).length).toBeGreaterThan(CASES);
  });
});
