import { beforeAll, describe, expect, it } from 'vitest';
import { loadHighs } from '../../src-solver/bounds/lp/highs';
import { provingByPaths } from '../../src-solver/bounds/paths/path-bound';
import { graphFromEdges } from '../../src-solver/graph/graph';
import { checkBounds, seeds, smallCase } from './support';

const cycle = (nodeCount: number) =>
  graphFromEdges(
    nodeCount,
    seeds(nodeCount).flatMap((next) => [next - 1, next % nodeCount]),
  );

beforeAll(loadHighs);

describe('the path model', () => {
  it.each(['pairs', 'hops'] as const)('finds and proves the optimum of small cases of %s', (kind) => {
    const isProven = (seed: number) =>
      checkBounds(smallCase(kind, 5000 + seed, { isForest: false }), provingByPaths).isProven;
    expect(seeds(120).filter((seed) => !isProven(seed))).toEqual([]);
  });

  it.each([
    { goal: { kind: 'pairs', budget: 4 }, optimum: 4 * 15 },
    { goal: { kind: 'hops', budget: 4, hops: 20 }, optimum: 4 * 15 },
  ] as const)('cuts a cycle into equal paths for $goal', ({ goal, optimum }) => {
    expect(checkBounds({ graph: cycle(28), goal }, provingByPaths, optimum)).toMatchObject({
      objective: optimum,
      lowerBound: optimum,
    });
  });
});
