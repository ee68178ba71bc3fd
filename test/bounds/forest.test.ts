import { expect, it } from 'vitest';
import { provingForestCap } from '../../src-solver/bounds/forest/cap';
import { provingForestHops } from '../../src-solver/bounds/forest/hops';
import { provingForestPairs } from '../../src-solver/bounds/forest/pairs';
import type { PairsBoundProblem } from '../../src-solver/bounds/problem';
import { pairsAmong } from '../../src-solver/graph/components';
import { gridGraph, pathGraph, scaleFreeGraph } from '../support/graphs';
import { checkBounds, poorStart, seeds, smallCase } from './support';

const FOREST = { isForest: true };

it('proves the fewest pairs in small forests', () => {
  const isProven = (seed: number) => checkBounds(smallCase('pairs', seed, FOREST), provingForestPairs).isProven;
  expect(seeds(100).filter((seed) => !isProven(seed))).toEqual([]);
});

it('proves the fewest pairs within a hop limit in small forests', () => {
  const isProven = (seed: number) => checkBounds(smallCase('hops', seed, FOREST), provingForestHops).isProven;
  expect(seeds(100).filter((seed) => !isProven(seed))).toEqual([]);
});

it.each(seeds(4))('has one optimum for pairs and for a hop limit that reaches all, in tree %i', (seed) => {
  const graph = scaleFreeGraph(50, 1, seed);
  const amounts = (period: number) => seeds(50).map((count) => 1 + ((count * seed) % period));
  const scope = { graph, costs: amounts(5), weights: amounts(3) };
  const { prepared, proof } = poorStart({ ...scope, goal: { kind: 'pairs', budget: 4 * seed } });
  Array.from(provingForestPairs(prepared.forProver as PairsBoundProblem, proof));
  const optimum = prepared.fromProver(proof.lowerBound);
  const result = checkBounds(
    { ...scope, goal: { kind: 'hops', budget: 4 * seed, hops: 20 } },
    provingForestHops,
    optimum,
  );
  expect(result).toMatchObject({ objective: optimum, lowerBound: optimum });
});

it('proves the least cost under a cap in small forests', () => {
  const isProven = (seed: number) => checkBounds(smallCase('cap', seed, FOREST), provingForestCap).isProven;
  expect(seeds(50).filter((seed) => !isProven(seed))).toEqual([]);
});

it.each([1, 7, 150])('cuts a long path into equal pieces with a budget of %i', (budget) => {
  const [size, longerCount] = [Math.floor((600 - budget) / (budget + 1)), (600 - budget) % (budget + 1)];
  const optimum = (budget + 1) * pairsAmong(size) + longerCount * size;
  const problem = { graph: pathGraph(600), goal: { kind: 'pairs', budget } as const };
  expect(checkBounds(problem, provingForestPairs, optimum)).toMatchObject({ objective: optimum, lowerBound: optimum });
});

it('leaves a graph with a cycle alone', () => {
  const problem = { graph: gridGraph(3), goal: { kind: 'pairs', budget: 1 } as const };
  expect(checkBounds(problem, provingForestPairs).lowerBound).toBe(0);
});
