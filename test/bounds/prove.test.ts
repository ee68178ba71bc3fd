import { beforeAll, expect, it } from 'vitest';
import { loadHighs } from '../../src-solver/bounds/lp/highs';
import { checkBounds, seeds, smallCase } from './support';

beforeAll(loadHighs);

it.each([
  { kind: 'pairs', count: 400 },
  { kind: 'hops', count: 300 },
  { kind: 'cap', count: 300 },
] as const)('proves what brute force finds in $count small cases of $kind', ({ kind, count }) => {
  expect(seeds(count).filter((seed) => !checkBounds(smallCase(kind, seed)).isProven)).toEqual([]);
});
