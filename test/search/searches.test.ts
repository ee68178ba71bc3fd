import { describe, expect, it } from 'vitest';
import { PreparedProblem } from '../../src-solver/engine/prepare';
import { resolveSettings } from '../../src-solver/engine/settings';
import { solve } from '../../src-solver/engine/solve';
import { checkProblem } from '../../src-solver/graph/check-problem';
import { evaluate } from '../../src-solver/graph/evaluate';
import { pairsWithinHops } from '../../src-solver/graph/hops';
import type { Goal, Problem } from '../../src-solver/graph/problem';
import { createSearch } from '../../src-solver/search/create-search';
import { HopGraph } from '../../src-solver/search/hops/hop-graph';
import { Random } from '../../src-solver/search/random';
import { removableNodes } from '../../src-solver/search/state/removable';
import { bruteForce } from '../support/brute-force';
import { cliqueGraph, pathGraph, randomGraph, scaleFreeGraph } from '../support/graphs';

const goals: Record<string, (random: Random) => Goal> = {
  pairs: (random) => ({ kind: 'pairs', budget: 2 + random.below(3) }),
  hops: (random) => ({ kind: 'hops', budget: 2 + random.below(3), hops: 1 + random.below(4) }),
  cap: (random) => ({ kind: 'cap', maxComponent: 2 + random.below(4) }),
};

function smallProblem(kind: string, extras: number, seed: number): Problem {
  const random = new Random(seed, extras);
  const graph = [randomGraph(11, 18, seed), cliqueGraph(11, 5, seed), scaleFreeGraph(11, 1, seed)][seed % 3];
  const [first, second, third] = random.shuffle(Int32Array.from(graph.ids.keys()));
  return {
    graph,
    goal: goals[kind](random),
    costs: extras & 1 ? graph.ids.map(() => random.below(20) / 10) : undefined,
    protectedNodes: extras & 2 ? [first, second] : undefined,
    forcedNodes: extras & 4 ? [third] : undefined,
  };
}

/** Steps one search until it has the optimum, and checks every value that it claims on the way. */
function searchFor(optimum: number, problem: Problem, algorithm: 'auto' | 'fastcnp') {
  const prepared = new PreparedProblem(problem);
  if (removableNodes(prepared.forSearch).length === 0) return evaluate(problem, prepared.fromSearch([])).objective;
  const search = createSearch(
    prepared.forSearch,
    resolveSettings({ algorithm, patience: 20, perturbation: 1 }),
    new Random(1),
  );
  let reached = Infinity;
  for (let step = 0; step < 300 && reached > optimum + 1e-9; step++) {
    search.step();
    const { objective, feasible } = evaluate(problem, prepared.fromSearch(search.best()!.removed));
    expect(feasible).toBe(true);
    if (problem.goal.kind !== 'cap') expect(search.best()!.objective).toBe(objective);
    reached = objective;
  }
  return reached;
}

describe.each(Object.keys(goals))('the search for %s', (kind) => {
  const names = ['costs', 'protected nodes', 'forced nodes'];
  const combinations = [0, 1, 2, 3, 4, 5, 6, 7].map((extras) => ({
    extras,
    title: names.filter((_, bit) => (extras >> bit) & 1).join(' and ') || 'no constraints',
  }));

  it.each(combinations)('equals brute force with $title', ({ extras }) => {
    for (let seed = 1; seed <= 12; seed++) {
      const problem = smallProblem(kind, extras, seed);
      const optimum = bruteForce(problem);
      expect(searchFor(optimum, problem, 'auto'), `seed ${seed}`).toBeCloseTo(optimum, 9);
    }
  });

  it('runs on threads, and goes on from its saved state', async () => {
    const problem = { graph: randomGraph(200, 320, 2), goal: goals[kind](new Random(3)) };
    const first = await solve(problem, { threads: 2, iterations: 6 });
    const second = await solve(problem, { threads: 2, iterations: 12, resume: first.state });
    expect(second.feasible).toBe(true);
    expect(second.objective).toBeLessThanOrEqual(first.objective);
  });
});

it('FastCNP equals brute force', () => {
  for (let seed = 1; seed <= 12; seed++) {
    const problem = smallProblem('pairs', seed % 2 ? 0 : 6, seed);
    const optimum = bruteForce(problem);
    expect(searchFor(optimum, problem, 'fastcnp'), `seed ${seed}`).toBe(optimum);
  }
});

it.each([1, 2, 3, 4, 7, 500])('the worth of a node within %i hops equals a recount', (hops) => {
  const graph = scaleFreeGraph(150, 2, hops);
  const hopGraph = new HopGraph(graph, hops);
  const random = new Random(hops);
  for (let move = 0; move < 40; move++) {
    const node = move < 3 ? move : random.below(graph.nodeCount);
    const before = pairsWithinHops(graph, hopGraph.removed.copy(), hops);
    const worth = hopGraph.worthOf(node);
    hopGraph.toggle(node);
    expect(Math.abs(pairsWithinHops(graph, hopGraph.removed.copy(), hops) - before)).toBe(worth);
  }
});

describe('a contradiction is refused, naming the node', () => {
  const base: Problem = { graph: pathGraph(4), goal: { kind: 'pairs', budget: 1 } };
  it.each<[Partial<Problem>, string]>([
    [{ protectedNodes: [2], forcedNodes: [2] }, 'node "2" is both protected and forced'],
    [{ costs: [1, -1, 1, 1] }, 'node "1" costs -1'],
    [{ costs: [1, 1, 1] }, 'node "3" has no cost'],
    [{ forcedNodes: [0, 3] }, 'node "3" is the first that does not fit'],
    [{ goal: { kind: 'cap', maxComponent: 1 }, protectedNodes: [1, 2] }, 'protected node "1"'],
  ])('%j', (extras, message) => expect(() => checkProblem({ ...base, ...extras })).toThrow(message));
});
