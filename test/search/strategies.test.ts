import { describe, expect, it, vi } from 'vitest';
import { Random } from '../../src-solver/basics/random';
import { PairsSearch } from '../../src-solver/search/pairs/pairs-search';
import { ParameterBandit } from '../../src-solver/search/pairs/parameter-bandit';
import { strategyFor, USUAL } from '../../src-solver/search/pairs/strategies';
import { gridGraph, scaleFreeGraph, unweighted } from '../support/graphs';

vi.mock('../../src-solver/search/pairs/strategies', { spy: true });

const HUGE = 5_000_000;
const SHARES = {
  flat: { hubs: 0.9, halving: 0.1 },
  giant: { hubs: 0.5, halving: 0.9 },
  fragmented: { hubs: 0.001, halving: 0.9 },
};

const firstDraw = (shares: typeof SHARES.flat) =>
  new ParameterBandit().draw(strategyFor(HUGE, shares), 'intensifying', 0, new Random(1)).parameters;

describe('the strategy', () => {
  it('depends on the greedy starts only on a large graph', () => {
    for (const shares of Object.values(SHARES)) expect(strategyFor(100_000, shares)).toBe(USUAL);
    expect(new Set([USUAL, ...Object.values(SHARES).map((shares) => strategyFor(HUGE, shares))]).size).toBe(4);
  });

  it('begins with flow moves only where a giant component is left', () => {
    expect(firstDraw(SHARES.giant).flowShare).toBeGreaterThan(0.5);
    expect(firstDraw(SHARES.fragmented).flowShare).toBe(0);
    expect(firstDraw(SHARES.flat).flowShare).toBe(0);
  });

  it('is chosen alike with and without a given solution', () => {
    const problem = { ...unweighted(gridGraph(21)), goal: { kind: 'pairs', budget: 41 } as const };
    const searched = (start?: Int32Array) => {
      const search = new PairsSearch(problem, new Random(1));
      if (start) search.adopt(start);
      for (let step = 0; step < 5; step++) search.step();
      return { best: search.best(), shares: vi.mocked(strategyFor).mock.lastCall![1] };
    };
    const fresh = searched();
    const resumed = searched(fresh.best.removed);
    expect(resumed.shares.hubs).toBe(fresh.shares.hubs);
    expect(resumed.shares.halving).toBeLessThan(resumed.shares.hubs);
  });

  it.each(Object.entries(SHARES))('for a huge %s graph improves on the greedy answer', (_, shares) => {
    vi.mocked(strategyFor).mockReturnValueOnce(strategyFor(HUGE, shares));
    const problem = { ...unweighted(scaleFreeGraph(1000, 2, 1)), goal: { kind: 'pairs', budget: 100 } as const };
    const search = new PairsSearch(problem, new Random(1));
    const greedy = search.best().objective;
    for (let step = 0; step < 30; step++) search.step();
    expect(search.best().objective).toBeLessThan(greedy);
    expect(search.best().removed.length).toBeLessThanOrEqual(100);
  });
});

it('the bandit keeps what it has learned through a checkpoint, whatever the strategy', () => {
  for (const strategy of [USUAL, ...Object.values(SHARES).map((shares) => strategyFor(HUGE, shares))]) {
    const bandit = new ParameterBandit();
    const random = new Random(1);
    for (let round = 0; round < 20; round++)
      bandit.reward(bandit.draw(strategy, 'fresh', 2, random), random.below(100));
    // A checkpoint may come before the first draw of a resumed search.
    const resumed = [0, 1].reduce((earlier) => {
      const later = new ParameterBandit();
      later.load(structuredClone(earlier.save()));
      return later;
    }, bandit);
    for (const each of [bandit, resumed]) each.reward(each.draw(strategy, 'fresh', 2, new Random(2)), 50);
    expect(resumed.save()).toMatchObject(bandit.save());
  }
});
