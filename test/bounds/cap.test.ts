import { beforeAll, expect, it } from 'vitest';
import { loadHighs } from '../../src-solver/basics/highs';
import { branchingOnRows, packingRows, provingCap } from '../../src-solver/bounds/cap/prove-cap';
import type { Problem } from '../../src-solver/damage/problem';
import { graphFromEdges } from '../../src-solver/graph/graph';
import { gridGraph } from '../support/graphs';
import { checkBounds, seeds, smallCase } from './support';

const cycleEnds = (first: number, length: number) =>
  seeds(length).flatMap((next) => [first + next - 1, first + (next % length)]);
const capped = (graph: Problem['graph'], maxComponent: number): Problem => ({
  graph,
  goal: { kind: 'cap', maxComponent },
});

beforeAll(loadHighs);

it('proves small cases by branching alone', () => {
  const isProven = (seed: number) => checkBounds(smallCase('cap', 5000 + seed), branchingOnRows).isProven;
  expect(seeds(100).filter((seed) => !isProven(seed))).toEqual([]);
});

it.each([
  { name: 'a cycle under a small cap', problem: capped(graphFromEdges(60, cycleEnds(0, 60)), 5), optimum: 10 },
  { name: 'a cycle in halves', problem: capped(graphFromEdges(60, cycleEnds(0, 60)), 29), optimum: 2 },
  { name: 'the vertex cover of a grid', problem: capped(gridGraph(6), 1), optimum: 18 },
  {
    name: 'a clique',
    problem: capped(
      graphFromEdges(
        9,
        seeds(81).flatMap((pair) => [pair % 9, Math.floor(pair / 9) % 9]),
      ),
      2,
    ),
    optimum: 7,
  },
])('reaches the optimum of $name by packing alone', ({ problem, optimum }) => {
  expect(checkBounds(problem, packingRows, optimum).lowerBound).toBe(optimum);
});

it('proves many components one by one', () => {
  const ends = seeds(40).flatMap((count) => cycleEnds(7 * (count - 1), 7));
  const result = checkBounds(capped(graphFromEdges(280, ends), 2), provingCap, 120);
  expect(result).toMatchObject({ objective: 120, lowerBound: 120 });
});
