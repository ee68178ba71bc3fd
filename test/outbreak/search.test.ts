import { describe, expect, test } from 'vitest';
import { Random } from '../../src-solver/basics/random';
import { costOf } from '../../src-solver/damage/problem';
import { OutbreakSearch } from '../../src-solver/search/outbreak/outbreak-search';
import type { OutbreakProblem } from '../../src-solver/search/outbreak/problem';
import { PairsSearch } from '../../src-solver/search/pairs/pairs-search';
import { exactOutbreak, KINDS, randomContacts, removableOf, type Kind } from './support';

function problemOf(kind: Kind, seed: number, nodeCount = 8, linkCount = 11): OutbreakProblem {
  const contacts = randomContacts(kind, nodeCount, linkCount, [0.15, 0.6, 1, 1], seed);
  const random = new Random(seed, 1);
  const [settled, ...removable] = removableOf(contacts);
  const costs = new Float64Array(contacts.elementCount).fill(Infinity);
  for (const element of removable.slice(1)) costs[element] = seed % 2 ? [0.5, 1, 2][random.below(3)] : 1;
  return { goal: { kind: 'outbreak' }, contacts, spending: { costs, budget: 2, settled: Int32Array.of(settled) } };
}

function searched(problem: OutbreakProblem, steps: number, prepare?: (search: OutbreakSearch) => void) {
  const random = new Random(1);
  const search = new OutbreakSearch(problem, random, (pairs) => new PairsSearch(pairs, random));
  prepare?.(search);
  while (search.iterations < steps || !search.best()) search.step();
  return search;
}

function optimumOf({ contacts, spending: { costs, budget, settled } }: OutbreakProblem) {
  let sets: number[][] = [[]];
  for (const element of costs.keys())
    sets = sets.concat(sets.map((set) => [...set, element]).filter((set) => costOf(costs, set) <= budget));
  return Math.min(...sets.map((set) => exactOutbreak(contacts, [...settled, ...set])));
}

test.each(KINDS)('comes within 1% of the exact optimum: %j', (kind) => {
  for (let seed = 0; seed < 6; seed++) {
    const problem = problemOf(kind, seed);
    const { costs, budget, settled } = problem.spending;
    const target = 1.01 * optimumOf(problem);
    const search = searched(problem, 1);
    const outbreak = () => exactOutbreak(problem.contacts, [...settled, ...search.best()!.removed]);
    while (outbreak() > target && search.iterations < 1000) for (let step = 0; step < 20; step++) search.step();
    expect(outbreak()).toBeLessThanOrEqual(target);
    expect(costOf(costs, search.best()!.removed)).toBeLessThanOrEqual(budget);
  }
});

describe('on a larger network', () => {
  const problem = problemOf(KINDS[0], 2, 300, 700);
  const larger = { ...problem, spending: { ...problem.spending, budget: 40 } };

  test('the same seed repeats it', () => {
    expect(searched(larger, 25).best()).toEqual(searched(larger, 25).best());
  });

  test('it goes on from what it saved, in the middle of a cooling too', () => {
    const first = searched(larger, 1);
    while (!(first.save().numbers.cooling[0] > 0.2)) first.step();
    const memory = JSON.parse(JSON.stringify(first.save()));
    expect(memory.numbers.cooling[0]).toBeGreaterThan(0);
    const second = searched(larger, 6, (search) => search.load(memory));
    expect(second.best()!.removed).toEqual(first.best()!.removed);
    expect(second.save().numbers.coolingWork).toEqual(memory.numbers.coolingWork);
    expect(second.save().numbers.cooling[0]).toBeGreaterThanOrEqual(memory.numbers.cooling[0]);
  });

  test('it adopts neither a worse answer nor more than the budget pays for', () => {
    const everything = Int32Array.from(removableOf(larger.contacts));
    const { removed } = searched(larger, 8, (search) => search.adopt(everything)).best()!;
    expect(costOf(larger.spending.costs, removed)).toBe(40);
    expect(Math.max(...removed)).toBeGreaterThan(100);
  });
});
