import { expect, it } from 'vitest';
import { provingForestCap } from '../../src-solver/bounds/forest/cap';
import { provingForestPairs } from '../../src-solver/bounds/forest/pairs';
import { pairsAmong } from '../../src-solver/graph/components';
import { gridGraph, pathGraph } from '../support/graphs';
import { checkBounds, seeds, smallCase } from './support';

const FOREST = { isForest: true, maxElements: 10 };

it('proves the fewest pairs in small forests', () => {
  const isProven = (seed: number) => checkBounds(smallCase('pairs', seed, FOREST), provingForestPairs).isProven;
  expect(seeds(200).filter((seed) => !isProven(seed))).toEqual([]);
});

it('proves the least cost under a cap in small forests', () => {
  const isProven = (seed: number) => checkBounds(smallCase('cap', seed, FOREST), provingForestCap).isProven;
  expect(seeds(100).filter((seed) => !isProven(seed))).toEqual([]);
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
