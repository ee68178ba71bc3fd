import { describe, expect, it } from 'vitest';
import { Random } from '../../src-solver/basics/random';
import { finish } from '../../src-solver/basics/steps';
import { evaluate } from '../../src-solver/damage/evaluate';
import { connectedPairs } from '../../src-solver/graph/components';
import { betweenness, pageRank } from '../../src-solver/search/baselines/centralities';
import { ArticulationFinder } from '../../src-solver/search/cuts/articulation-finder';
import { Crossover } from '../../src-solver/search/pairs/crossover';
import { Population } from '../../src-solver/search/pairs/population';
import { Replicas } from '../../src-solver/search/pairs/replicas';
import { kernelOf } from '../../src-solver/search/reduce/kernel';
import { bisectionStart } from '../../src-solver/search/starts/bisection';
import { LabelledGraph } from '../../src-solver/search/state/labelled-graph';
import { Partition } from '../../src-solver/search/state/partition';
import { cliqueGraph, gridGraph, pathGraph } from '../support/graphs';

const ones = (count: number) => new Float64Array(count).fill(1);

describe.each([1, 2, 3, 4])('on random graph %i', (seed) => {
  const graph = cliqueGraph(80, 30, seed);
  const weighted = { graph, costs: ones(80), weights: ones(80) };
  const random = new Random(seed);
  const someOf = (nodeCount: number, count: number) =>
    random.shuffle(Int32Array.from({ length: nodeCount }, (_, node) => node)).slice(0, count);

  it('the articulation finder agrees with removing each node', () => {
    const partition = new Partition(weighted);
    const removed = someOf(80, 6);
    partition.reset(removed);
    const cuts = new ArticulationFinder(partition);
    cuts.examine(partition.componentOf.indexOf(partition.componentSize.indexOf(Math.max(...partition.componentSize))));
    expect(cuts.memberCount).toBeGreaterThan(10);
    for (let place = 0; place < cuts.memberCount; place++) {
      expect(partition.pairs - cuts.gainAt(place)).toBe(connectedPairs(graph, [...removed, cuts.members[place]]));
    }
  });

  it('labels never count too few pairs, and relabelling makes them exact', () => {
    const labelled = new LabelledGraph(weighted);
    labelled.relabel([]);
    for (let move = 0; move < 500; move++) {
      const node = random.below(80);
      if (labelled.isRemoved(node)) labelled.restore(node);
      else labelled.remove(node);
      expect(labelled.pairs).toBeGreaterThanOrEqual(connectedPairs(graph, labelled.removed.copy()));
    }
    labelled.relabel(labelled.removed.copy());
    expect(labelled.pairs).toBe(connectedPairs(graph, labelled.removed.copy()));
  });

  it('a solution has the same value and cost in the reduced graph', () => {
    const protectedNodes = someOf(80, 34);
    const costs = ones(80).map((_, node) => (protectedNodes.includes(node) ? Infinity : 1));
    const weights = ones(80).map(() => 1 + random.below(5));
    const { reduced, up, down } = kernelOf({ graph, costs, weights });
    expect(reduced.graph.nodeCount).toBeLessThan(60);
    const partition = new Partition(reduced);
    const groups = down(someOf(80, 30));
    partition.reset(groups);
    const nodes = up(groups);
    const { objective } = evaluate({ graph, weights, goal: { kind: 'pairs', budget: 80 } }, nodes);
    expect([partition.pairs, partition.spent]).toEqual([objective, nodes.length]);
  });

  it('a crossover keeps to the budget and is no worse than either parent', () => {
    const crossover = new Crossover(new Partition(weighted), new Partition(weighted));
    for (let round = 0; round < 20; round++) {
      const pool = someOf(80, 36);
      const parents = [pool.slice(0, 28), pool.slice(8)];
      const child = crossover.combine(parents[0], parents[1], 28, Infinity);
      expect(child.length).toBeLessThanOrEqual(28);
      expect(connectedPairs(graph, child)).toBeLessThanOrEqual(
        Math.min(...parents.map((parent) => connectedPairs(graph, parent))),
      );
    }
  });
});

it('bisection cuts a grid at least as well as two straight lines', () => {
  const graph = gridGraph(40);
  const removed = bisectionStart(new Partition({ graph, costs: ones(1600), weights: ones(1600) }), 75, new Random(1));
  expect(removed.length).toBeLessThan(100);
  expect(connectedPairs(graph, removed)).toBeLessThan(4 * ((400 * 399) / 2));
});

it('betweenness and PageRank have their textbook values on a path', () => {
  expect(Array.from(finish(betweenness(pathGraph(5), ones(5))))).toEqual([0, 6, 8, 6, 0]);
  expect(finish(pageRank(pathGraph(3)))[1] / 3).toBeCloseTo(18 / 37, 2);
});

describe('replicas', () => {
  const round = (replicas: Replicas, heat: number, pairsOf: (nodes: Int32Array) => number, random: Random) => {
    for (let left = replicas.members.length; left > 0; left--) {
      const { nodes } = replicas.current;
      replicas.advance({ nodes, price: 10, pairs: pairsOf(nodes), spent: nodes.length }, heat, 1, random);
    }
    return replicas.members.map(({ nodes }) => nodes[0]);
  };
  const starts = [Int32Array.of(0), Int32Array.of(1, 9), Int32Array.of(2), Int32Array.of(3, 9, 8)];
  // With the price of their nodes, the second is the lowest.
  const pairsOf = (nodes: Int32Array) => [500, 400, 500, 399][nodes[0]];

  it('all stay while the heat does, and the lowest in energy takes over as it falls', () => {
    const [replicas, random] = [new Replicas(starts, 4, 10), new Random(1)];
    expect(round(replicas, 0.3, pairsOf, random)).toEqual([0, 1, 2, 3]);
    expect(round(replicas, 0.3, pairsOf, random)).toEqual([0, 1, 2, 3]);
    expect(round(replicas, 0.05, pairsOf, random)).toEqual([1, 1, 1, 1]);
  });
});

describe('the population', () => {
  const solution = (objective: number) => ({ objective, removed: new Int32Array(0) });

  it('takes fresh solutions into higher tiers with age, and keeps those that wait below', () => {
    const population = new Population();
    expect(population.nextTier(solution(100), [])).toEqual({ tier: 0, members: [] });
    population.place(solution(100), 1, false);
    population.age = 100;
    expect(population.nextTier(solution(100), [])).toEqual({ tier: 2, members: [] });
    population.place(solution(100), 2, false);
    expect(population.tiers.map((members) => members.length)).toEqual([0, 1, 1]);
    population.place(solution(99), 2, true);
    expect(population.tiers.map((members) => members.length)).toEqual([0, 0, 2]);
  });
});
