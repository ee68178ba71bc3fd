import { beforeAll, expect, it } from 'vitest';
import { loadHighs } from '../../src-solver/basics/highs';
import { checkBounds, seeds, smallCase } from './support';

beforeAll(loadHighs);

it.each([
  { kind: 'pairs', count: 400 },
  { kind: 'hops', count: 300 },
  { kind: 'cap', count: 300 },
] as const)('proves what brute force finds in $count small cases of $kind', ({ kind, count }) => {
  const open = seeds(count).filter((seed) => {
    const problem = smallCase(kind, seed);
    const { isProven, objective, lowerBound } = checkBounds(problem);
    // The rounding of a sum can exceed its least cost, and then the bound only comes near.
    const isTooFine = Array.from(problem.costs ?? []).some((cost) => cost > 0 && cost < 1e-12 * objective);
    return !isProven && !(isTooFine && lowerBound > objective * (1 - 1e-12));
  });
  expect(open).toEqual([]);
});
