import { describe, expect, it } from 'vitest';
import { Random } from '../../src-solver/basics/random';
import { connectedPairs, findComponents } from '../../src-solver/graph/components';
import { edgesOf, graphFromEdges } from '../../src-solver/graph/graph';
import { ArticulationFinder } from '../../src-solver/search/cuts/articulation-finder';
import { Branches, NO_NODE } from '../../src-solver/search/cuts/branches';
import { SeparatorFinder } from '../../src-solver/search/cuts/separators';
import { VertexFlow } from '../../src-solver/search/cuts/vertex-flow';
import { Partition } from '../../src-solver/search/state/partition';
import { gridGraph, randomGraph, unweighted } from '../support/graphs';

describe.each([1, 2, 3, 4, 5, 6, 7, 8])('with seed %i', (seed) => {
  it('the flow equals the cheapest cut, also as its sources and sinks grow', () => {
    const random = new Random(seed);
    const graph = randomGraph(11, 20, seed);
    const costs = new Float64Array(11).map((_, node) => (node === 5 ? Infinity : 1 + random.below(4)));
    const flow = new VertexFlow(graph, costs);
    for (let count = 1; count <= 4; count++) {
      flow.addSource(count - 1);
      flow.addSink(11 - count);
      const parts = (cut: number[]) => {
        const { componentOf } = findComponents(graph, cut);
        return componentOf
          .subarray(0, count)
          .every((part) => part < 0 || !componentOf.subarray(11 - count).includes(part));
      };
      const costOf = (cut: number[]) => cut.reduce((sum, node) => sum + costs[node], 0);
      const cuts = Array.from({ length: 2 ** 11 }, (_, set) =>
        Array.from(costs.keys()).filter((node) => (set >> node) & 1),
      );
      expect(flow.maximise(99, Infinity)).toBe(true);
      expect(flow.value).toBe(Math.min(...cuts.filter(parts).map(costOf)));
      const { nodes } = flow.cut(costs);
      expect([parts(nodes), costOf(nodes)]).toEqual([true, flow.value]);
    }
  });

  it('the remembered branches agree with removing each node', () => {
    const graph = randomGraph(60, 66, seed);
    const partition = new Partition(unweighted(graph));
    const branches = new Branches(partition, new ArticulationFinder(partition));
    branches.forget();
    for (let node = 0; node < 60; node++) {
      branches.consult(node);
      expect(branches.gainOfRemoving(node)).toBe(partition.pairs - connectedPairs(graph, [node]));
      if (branches.above[node] === NO_NODE) continue;
      const { componentOf, sizes } = findComponents(graph, [branches.above[node]]);
      expect(branches.branchWeight[node]).toBe(sizes[componentOf[node]]);
    }
  });
});

it('flows find the two bridges between two grids', () => {
  const grid = Array.from(edgesOf(gridGraph(20))).flat();
  const graph = graphFromEdges(800, [...grid, ...grid.map((node) => node + 400), 19, 400, 399, 780]);
  const finder = new SeparatorFinder(new Partition(unweighted(graph)), 0, new Int32Array(800).fill(-1));
  const random = new Random(1);
  const found = Array.from({ length: 6 }, () => finder.separators(2, Infinity, random)).flat();
  expect(found.length).toBeGreaterThan(0);
  for (const { nodes } of found) expect(Math.max(...findComponents(graph, nodes).sizes)).toBeLessThanOrEqual(400);
});
