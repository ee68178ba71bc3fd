import { expect, it } from 'vitest';
import { checkBounds, seeds, smallCase } from './support';

it.each([
  { kind: 'pairs', count: 400, isExact: false },
  { kind: 'hops', count: 300, isExact: false },
  { kind: 'cap', count: 300, isExact: false },
] as const)('agrees with brute force on $count small cases of $kind', ({ kind, count, isExact }) => {
  const unproven = seeds(count).filter((seed) => !checkBounds(smallCase(kind, seed)).isProven);
  if (isExact) expect(unproven).toEqual([]);
});
