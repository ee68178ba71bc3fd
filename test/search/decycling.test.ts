import { expect, it } from 'vitest';
import { Random } from '../../src-solver/basics/random';
import { finish } from '../../src-solver/basics/steps';
import { withoutEdgesAt } from '../../src-solver/damage/elements';
import { rootForest } from '../../src-solver/graph/forest';
import { Decycling } from '../../src-solver/search/cap/decycling';
import { kernelOf } from '../../src-solver/search/reduce/kernel';
import { hubStart } from '../../src-solver/search/starts/hubs';
import { Partition } from '../../src-solver/search/state/partition';
import type { WeightedGraph } from '../../src-solver/search/state/weighted-graph';
import { randomGraph, unweighted } from '../support/graphs';

const decycled = (weighted: WeightedGraph, mostCost = Infinity) =>
  finish(new Decycling(new Partition(weighted), 1).decimating(0.01, mostCost, new Random(1)));

it.each([1, 2, 3])('leaves a forest and spares protected nodes, with seed %i', (seed) => {
  const random = new Random(seed);
  const costs = new Float64Array(300).map(() => [0.5, 1, 4, Infinity][random.below(4)]);
  const { reduced } = kernelOf({ ...unweighted(randomGraph(300, 600, seed)), costs });
  const removed = decycled(reduced)!;
  expect(rootForest(withoutEdgesAt(reduced.graph, removed))).toBeDefined();
  expect(removed.every((node) => reduced.costs[node] < Infinity)).toBe(true);
});

it('needs fewer nodes of a random graph than the hubs do, and gives up above a cost', () => {
  const weighted = unweighted(randomGraph(4000, 7000, 1));
  const { length } = decycled(weighted)!;
  const hubs = hubStart(weighted, 1.1 * length, new Random(1));
  expect(rootForest(withoutEdgesAt(weighted.graph, hubs))).toBeUndefined();
  expect(decycled(weighted, length - 1)).toBeUndefined();
});
