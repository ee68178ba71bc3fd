import { beforeAll, describe, expect, it } from 'vitest';
import { loadHighs } from '../../src-solver/basics/highs';
import { Random } from '../../src-solver/basics/random';
import { provingByPaths } from '../../src-solver/bounds/paths/path-bound';
import { evaluate } from '../../src-solver/damage/evaluate';
import type { Problem } from '../../src-solver/damage/problem';
import { graphFromEdges } from '../../src-solver/graph/graph';
import { randomGraph } from '../support/graphs';
import { checkBounds, seeds, smallCase } from './support';

const cycle = (nodeCount: number) =>
  graphFromEdges(
    nodeCount,
    seeds(nodeCount).flatMap((next) => [next - 1, next % nodeCount]),
  );

/** Too well connected for the root to settle, but with so small a budget that every answer can be tried. */
function denseCase(seed: number): Problem {
  const random = new Random(seed);
  const graph = randomGraph(16, 28 + random.below(20), seed);
  const drawAmounts = () => (random.below(2) ? Array.from(graph.ids, () => 0.7 + random.fraction()) : undefined);
  const goal =
    seed % 2
      ? ({ kind: 'pairs', budget: 4 } as const)
      : ({ kind: 'hops', budget: 4, hops: 2 + random.below(3) } as const);
  return { graph, goal, costs: drawAmounts(), weights: drawAmounts() };
}

function optimumWith(problem: Problem, removed: number[] = []): number {
  const { feasible, objective } = evaluate(problem, removed);
  if (!feasible) return Infinity;
  const lower = Array.from({ length: removed.at(-1) ?? problem.graph.nodeCount }, (_, node) => node);
  return Math.min(objective, ...lower.map((node) => optimumWith(problem, [...removed, node])));
}

beforeAll(loadHighs);

describe('the path model', () => {
  it.each(['pairs', 'hops'] as const)('finds and proves the optimum of small cases of %s', (kind) => {
    const caseOf = (seed: number) => smallCase(kind, 5000 + seed, { isForest: false });
    expect(seeds(60).filter((seed) => !checkBounds(caseOf(seed), provingByPaths).isProven)).toEqual([]);
  });

  it.each(seeds(6))('finds and proves the optimum of dense case %i', (seed) => {
    const problem = denseCase(seed);
    expect(checkBounds(problem, provingByPaths, optimumWith(problem)).isProven).toBe(true);
  });

  it.each([
    { kind: 'pairs', budget: 4 },
    { kind: 'hops', budget: 4, hops: 20 },
  ] as const)('cuts a cycle into four paths of six nodes for $kind', (goal) => {
    const optimum = 4 * 15;
    const { objective, lowerBound } = checkBounds({ graph: cycle(28), goal }, provingByPaths, optimum);
    expect([objective, lowerBound]).toEqual([optimum, optimum]);
  });
});
