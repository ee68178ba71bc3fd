import { describe, expect, it } from 'vitest';
import { connectedPairs, findComponents } from '../../src-solver/graph/components';
import { ArticulationFinder } from '../../src-solver/search/cuts/articulation-finder';
import { Branches, NO_NODE } from '../../src-solver/search/cuts/branches';
import { Partition } from '../../src-solver/search/state/partition';
import { randomGraph, unweighted } from '../support/graphs';

describe.each([1, 2, 3, 4, 5, 6, 7, 8])('with seed %i', (seed) => {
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
