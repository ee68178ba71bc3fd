import { describe, expect, it } from 'vitest';
import { Random } from '../../src-solver/basics/random';
import { finish } from '../../src-solver/basics/steps';
import { PreparedProblem } from '../../src-solver/engine/prepare/prepare';
import { solve } from '../../src-solver/engine/solve';
import { connectedPairs } from '../../src-solver/graph/components';
import { edgesOf, graphFromEdges } from '../../src-solver/graph/graph';
import type { Energy } from '../../src-solver/search/multilevel/cluster-annealer';
import { Hierarchy, type Stage } from '../../src-solver/search/multilevel/hierarchy';
import { HeldPairs } from '../../src-solver/search/pairs/held-pairs';
import { PairsSearch } from '../../src-solver/search/pairs/pairs-search';
import { ALL_PARTS } from '../../src-solver/search/pairs/parts';
import { kernelOf } from '../../src-solver/search/reduce/kernel';
import type { PairsProblem } from '../../src-solver/search/search';
import { Partition } from '../../src-solver/search/state/partition';
import { removableNodes } from '../../src-solver/search/state/removable';
import { gridGraph, pathGraph, randomGraph, roadGraph, scaleFreeGraph, shuffled, unweighted } from '../support/graphs';

describe.each([1, 2, 3])('a hierarchy with seed %i', (seed) => {
  const random = new Random(seed);
  const { reduced } = kernelOf(unweighted(seed === 3 ? scaleFreeGraph(500, 2, seed) : roadGraph(24, seed)));
  const { offsets, neighbours } = reduced.graph;
  const drawn = random.shuffle(removableNodes(reduced)).slice(0, 90).sort();
  // A node among removed nodes only parts nothing, and the hierarchy would restore it.
  const parent = drawn.filter((node) =>
    neighbours.subarray(offsets[node], offsets[node + 1]).some((other) => !drawn.includes(other)),
  );
  const coarsened = () => {
    const hierarchy = new Hierarchy(new Partition(reduced), [parent], random);
    finish(hierarchy.coarsening({ netCost: 0, clusterWeight: 30 }));
    return hierarchy;
  };

  it('holds its parent on the coarsest level, and gives it back unchanged', () => {
    const stages: Stage[] = [];
    expect(finish(coarsened().refining(0, 1, (stage) => stages.push(stage)))).toEqual(parent);
    expect(stages[0].netCost).toBeLessThan(stages.at(-1)!.netCost);
    expect(stages[0].annealer.spent).toBe(parent.length);
  });

  it('spends what its annealer says, and leaves no more pairs', () => {
    const partition = new Partition(reduced);
    const energy = Object.assign(new HeldPairs(partition.pairs / 10, 2, 60), { temperature: 0.5 });
    let last = { spent: 0, pairs: 0 };
    partition.reset(
      finish(coarsened().refining(0, 1, ({ annealer }) => (annealer.sweep(energy, random), (last = annealer)))),
    );
    expect(partition.spent).toBe(last.spent);
    expect(partition.pairs).toBeLessThanOrEqual(last.pairs);
  });

  it('keeps to a cap', () => {
    const partition = new Partition(reduced);
    const hierarchy = new Hierarchy(partition, [], random);
    finish(hierarchy.coarsening({ netCost: 0, clusterWeight: 20 }));
    const energy: Energy = { cap: 60, temperature: 0.4, of: (_spent, _pairs, extraCost) => extraCost };
    partition.reset(finish(hierarchy.refining(0, 1, ({ annealer }) => annealer.sweep(energy, random))));
    expect(Math.max(...partition.componentSize)).toBeLessThanOrEqual(60);
    expect(partition.spent).toBeLessThan(reduced.graph.nodeCount / 3);
  });
});

it.each(['nodes', 'edges'] as const)('finds the few %s between four towns', async (remove) => {
  const town = Array.from(edgesOf(gridGraph(40))).flat();
  const streets = [0, 1, 2, 3].flatMap((place) => town.map((node) => node + 1600 * place));
  const bridges = [0, 1, 2].flatMap((place) => [820, 2420, 39, 1700].map((node) => node + 1600 * place));
  const graph = shuffled(graphFromEdges(6400, [...streets, ...bridges]), 1).graph;
  const target = 4 * connectedPairs(gridGraph(40));
  const result = await solve(
    { graph, remove, goal: { kind: 'pairs', budget: 6 } },
    { threads: 1, iterations: 400, target },
  );
  expect(result.objective).toBeLessThanOrEqual(target);
});

it('proves a size cap on a forest optimal, for nodes, edges and costs', async () => {
  const path = { graph: pathGraph(5000), goal: { kind: 'cap', maxComponent: 100 } } as const;
  const options = { threads: 1, seconds: 3600 };
  expect(await solve(path, options)).toMatchObject({ objective: 49, stoppedBy: 'optimal' });
  expect(await solve({ ...path, remove: 'edges' }, options)).toMatchObject({ objective: 49, stoppedBy: 'optimal' });
  const costs = path.graph.ids.map((_, node) => (node % 50 === 49 ? 1 : 9));
  expect(await solve({ ...path, costs }, options)).toMatchObject({ objective: 49, stoppedBy: 'optimal' });
});

it('a renumbered kernel has the same pairs', () => {
  const { graph } = shuffled(roadGraph(170, 1), 1);
  const { reduced, down, up } = kernelOf(unweighted(graph));
  const partition = new Partition(reduced);
  const nodes = down(new Int32Array(3000).map((_, node) => node));
  partition.reset(nodes);
  expect(partition.pairs).toBe(connectedPairs(graph, up(nodes)));
});

it('finds a cut that neither greedy start sees, where the budget gains little elsewhere', () => {
  const first = Array.from(edgesOf(randomGraph(600, 6000, 1))).flat();
  const second = Array.from(edgesOf(randomGraph(300, 3000, 2))).flatMap((ends) => ends.map((node) => node + 600));
  const { graph } = shuffled(graphFromEdges(900, [...first, ...second, 0, 600, 1, 601, 2, 602, 3, 603]), 1);
  const problem = new PreparedProblem({ graph, remove: 'edges', goal: { kind: 'pairs', budget: 4 } });
  const search = new PairsSearch(problem.forSearch as PairsProblem, new Random(1), { ...ALL_PARTS, flowMoves: false });
  const apart = (600 * 599 + 300 * 299) / 2;
  for (let step = 0; step < 40 && search.best().objective > apart + 1; step++) search.step();
  expect(search.best().objective).toBeCloseTo(apart, 0);
});
