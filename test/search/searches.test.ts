import { describe, expect, it } from 'vitest';
import { Random } from '../../src-solver/basics/random';
import { checkProblem } from '../../src-solver/damage/check-problem';
import { evaluate } from '../../src-solver/damage/evaluate';
import { pairsWithinHops } from '../../src-solver/damage/hops/close-pairs';
import type { Goal, Problem } from '../../src-solver/damage/problem';
import { PreparedProblem } from '../../src-solver/engine/prepare/prepare';
import { resolveSettings } from '../../src-solver/engine/settings';
import { solve } from '../../src-solver/engine/solve';
import { createSearch } from '../../src-solver/search/create-search';
import { HopGraph } from '../../src-solver/search/hops/hop-graph';
import { obviousOptimum, quickAnswer } from '../../src-solver/search/quick-answers';
import { bruteForce } from '../support/brute-force';
import { cliqueGraph, pathGraph, randomGraph, scaleFreeGraph } from '../support/graphs';

const goals: Record<string, (random: Random) => Goal> = {
  pairs: (random) => ({ kind: 'pairs', budget: 2 + random.below(3) }),
  hops: (random) => ({ kind: 'hops', budget: 2 + random.below(3), hops: 1 + random.below(4) }),
  cap: (random) => ({ kind: 'cap', maxComponent: 2 + random.below(4) }),
};

const EXTRAS = ['costs', 'protected elements', 'forced elements', 'weights', 'edges'];

/** Each bit of `extras` switches on one of the above. */
function smallProblem(kind: string, extras: number, seed: number): Problem {
  const random = new Random(seed, extras);
  const [hasCosts, hasProtected, hasForced, hasWeights, removesEdges] = EXTRAS.map((_, bit) => (extras >> bit) & 1);
  const graph = removesEdges
    ? [randomGraph(7, 10, seed), cliqueGraph(5, 2, seed), scaleFreeGraph(10, 1, seed)][seed % 3]
    : [randomGraph(10, 16, seed), cliqueGraph(10, 5, seed), scaleFreeGraph(10, 1, seed)][seed % 3];
  const elements = Array.from({ length: removesEdges ? graph.edgeCount : graph.nodeCount }, (_, element) => element);
  const [first, ...others] = random.shuffle(Int32Array.from(elements));
  // Tenths with many zeros, or millions beside ones.
  const weight = () => (seed % 2 ? Math.max(0, random.below(30) - 8) / 10 : [1, 3, 2_500_001, 7e6][random.below(4)]);
  const goal = goals[kind](random);
  const capUnit = hasWeights && seed % 2 === 0 ? 4e6 : 1;
  return {
    graph,
    goal: goal.kind === 'cap' ? { ...goal, maxComponent: goal.maxComponent * capUnit } : goal,
    remove: removesEdges ? 'edges' : 'nodes',
    costs: hasCosts ? elements.map(() => random.below(20) / 10) : undefined,
    weights: hasWeights ? graph.ids.map(weight) : undefined,
    [removesEdges ? 'protectedEdges' : 'protectedNodes']: hasProtected ? others.slice(0, 2) : undefined,
    [removesEdges ? 'forcedEdges' : 'forcedNodes']: hasForced && first !== undefined ? [first] : undefined,
  };
}

const isClose = (value: number, optimum: number) => Math.abs(value - optimum) <= 1e-12 * optimum;

function quickAnswerTo(problem: Problem) {
  const prepared = new PreparedProblem(problem);
  return prepared.fromSearch(quickAnswer(prepared.forSearch));
}

/** Steps one search until it has the optimum, and checks every value that it claims on the way. */
function searchFor(optimum: number, problem: Problem, algorithm: 'auto' | 'fastcnp') {
  const prepared = new PreparedProblem(problem);
  const obvious = obviousOptimum(prepared.forSearch);
  if (obvious) return evaluate(problem, prepared.fromSearch(obvious)).objective;
  const search = createSearch(
    prepared.forSearch,
    resolveSettings({ algorithm, patience: 20, perturbation: 1 }),
    new Random(1),
  );
  let reached = Infinity;
  for (let step = 0; step < 300 && !isClose(reached, optimum); step++) {
    search.step();
    const { objective, feasible } = evaluate(problem, prepared.fromSearch(search.best()!.removed));
    expect(feasible).toBe(true);
    if (problem.goal.kind !== 'cap' && !problem.weights) expect(search.best()!.objective).toBeCloseTo(objective, 6);
    if (search.isOptimal) expect(objective).toBeCloseTo(optimum, 9);
    reached = objective;
  }
  return reached;
}

describe.each(Object.keys(goals))('the search for %s', (kind) => {
  const combinations = Array.from({ length: 2 ** EXTRAS.length }, (_, extras) => ({
    extras,
    title: EXTRAS.filter((_, bit) => (extras >> bit) & 1).join(' and ') || 'no constraints',
  }));

  it.each(combinations)('equals brute force with $title', ({ extras }) => {
    for (let seed = 1; seed <= 12; seed++) {
      const problem = smallProblem(kind, extras, seed);
      const optimum = bruteForce(problem);
      if (optimum === Infinity) {
        expect(() => checkProblem(problem)).toThrow('so no answer keeps to a cap');
        continue;
      }
      checkProblem(problem);
      const reached = searchFor(optimum, problem, 'auto');
      expect(isClose(reached, optimum), `seed ${seed}: ${reached} for ${optimum}`).toBe(true);
      expect(evaluate(problem, quickAnswerTo(problem)).violations).toEqual([]);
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
  const random = new Random(hops);
  const weights = new Float64Array(150).map(() => (hops % 2 ? 1 : 1 + random.below(9)));
  const hopGraph = new HopGraph(graph, weights, hops);
  for (let move = 0; move < 40; move++) {
    const node = move < 3 ? move : random.below(graph.nodeCount);
    const before = pairsWithinHops(graph, hopGraph.removed.copy(), hops, weights);
    const worth = hopGraph.worthOf(node);
    hopGraph.toggle(node);
    expect(Math.abs(pairsWithinHops(graph, hopGraph.removed.copy(), hops, weights) - before)).toBe(worth);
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
    [{ weights: [1, 1, -2, 1] }, 'node "2" weighs -2'],
    [{ weights: [1, NaN, 1, 1] }, 'node "1" has no weight'],
    [{ remove: 'edges', protectedEdges: [1], forcedEdges: [1] }, 'edge "1 to 2" is both protected and forced'],
    [{ remove: 'edges', protectedNodes: [1] }, 'removes edges cannot have protectedNodes'],
    [{ remove: 'edges', weights: [1, 9, 1, 1], goal: { kind: 'cap', maxComponent: 5 } }, 'node "1" weighs 9'],
  ])('%j', (extras, message) => expect(() => checkProblem({ ...base, ...extras })).toThrow(message));
});
