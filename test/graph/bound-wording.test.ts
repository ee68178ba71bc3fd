import { expect, it } from 'vitest';
import { describeBound } from '../../src-solver/damage/bound-wording';

it.each([
  [0, 0, 'Proven optimal', false],
  [195, 195, 'Proven optimal', false],
  [103_801, 100_000, 'At most 3.9% above the optimum', false],
  [107, 100, 'At most 7% above the optimum', false],
  [1e12 + 1, 1e12, 'Proven to within 1 of the optimum', false],
  [1221, 1000, 'At most 23% above the optimum', true],
  [5000, 3, 'At most 166,567% above the optimum', true],
  [5, 0, 'No lower bound above 0 yet', false],
])('words %d over a bound of %d, and never rounds the gap down', (objective, lowerBound, verdict, isWide) => {
  const words = describeBound(objective, lowerBound);
  expect([words.verdict, words.detail.includes('the bound that is weak')]).toEqual([verdict, isWide]);
});
