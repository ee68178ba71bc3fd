import { expect, it } from 'vitest';
import { Random } from '../../src-solver/basics/random';
import { elementsOf } from '../../src-solver/damage/elements';
import { evaluate } from '../../src-solver/damage/evaluate';
import type { Problem } from '../../src-solver/damage/problem';
import { edgesOf } from '../../src-solver/graph/graph';
import { pathGraph, randomGraph } from '../support/graphs';

/** Floyd and Warshall's distances, which share no code with the product. */
function pairsByDistances({ graph, remove, weights }: Problem, removed: number[], hops: number) {
  const nodes = Array.from(graph.ids.keys());
  const distance = nodes.map(() => nodes.map(() => Infinity));
  Array.from(edgesOf(graph)).forEach(([one, other], edge) => {
    const isGone = remove === 'edges' ? removed.includes(edge) : removed.includes(one) || removed.includes(other);
    if (!isGone) distance[one][other] = distance[other][one] = 1;
  });
  for (const via of nodes)
    for (const row of distance) for (const to of nodes) row[to] = Math.min(row[to], row[via] + distance[via][to]);
  const pairs = nodes.flatMap((one) =>
    nodes
      .filter((other) => other > one && distance[one][other] <= hops)
      .map((other) => (weights?.[one] ?? 1) * (weights?.[other] ?? 1)),
  );
  return pairs.reduce((sum, pair) => sum + pair, 0);
}

it.each([1, 2, 3, 4, 5, 6, 7, 8])('objectives and worths agree with a table of distances, seed %i', (seed) => {
  const random = new Random(seed);
  const graph = randomGraph(70, 90, seed);
  const weights = seed & 1 ? graph.ids.map(() => random.below(9)) : undefined;
  const problem: Problem = {
    graph,
    weights,
    remove: seed & 2 ? 'edges' : 'nodes',
    goal: { kind: 'pairs', budget: 99 },
  };
  const removed = Array.from(new Set(Array.from({ length: 14 }, () => random.below(70))));
  const pairs = pairsByDistances(problem, removed, 70);
  expect(evaluate(problem, removed).objective).toBe(pairs);
  expect(elementsOf(problem).worths(removed)[0]).toBe(pairsByDistances(problem, removed.slice(1), 70) - pairs);
  for (const hops of [1, 2, 5]) {
    const { objective } = evaluate({ ...problem, goal: { kind: 'hops', budget: 99, hops } }, removed);
    expect(objective).toBe(pairsByDistances(problem, removed, hops));
  }
});

it('a heavy node does not cancel the light ones, and tenths fit their sum', () => {
  const problem = { graph: pathGraph(4), remove: 'edges', weights: [9e12, 0.1, 0.2, 0] } as const;
  expect(evaluate({ ...problem, goal: { kind: 'pairs', budget: 1 } }, [0]).objective).toBe(0.1 * 0.2);
  const light = { ...problem, weights: [0.3, 0.1, 0.2, 0] };
  expect(evaluate({ ...light, goal: { kind: 'cap', maxComponent: 0.3 } }, [0]).feasible).toBe(true);
  expect(evaluate({ ...light, goal: { kind: 'cap', maxComponent: 0.29 } }, [0]).feasible).toBe(false);
});
