import { describe, expect, it } from 'vitest';
import { Random } from '../../src-solver/basics/random';
import { connectedPairs, findComponents, pairsIfRestored } from '../../src-solver/graph/components';
import { CheapestRestore } from '../../src-solver/search/fastcnp/cheapest-restore';
import { SizedResidualGraph } from '../../src-solver/search/fastcnp/large-components';
import { ResidualGraph } from '../../src-solver/search/state/residual-graph';
import { cliqueGraph, gridGraph, pathGraph, randomGraph, scaleFreeGraph, unweighted } from '../support/graphs';

describe('the residual graph', () => {
  it.each([
    ['sparse', randomGraph(60, 70, 1)],
    ['dense', randomGraph(30, 150, 2)],
    ['grid', gridGraph(7)],
    ['tree', scaleFreeGraph(60, 1, 3)],
    ['clique', cliqueGraph(50, 25, 4)],
  ])('equals recomputation after every move on a %s graph', (_, graph) => {
    const random = new Random(7);
    const residual = new SizedResidualGraph(unweighted(graph));
    const cheapest = new CheapestRestore(residual, random);
    for (let move = 0; move < 1500; move++) {
      const node = random.below(graph.nodeCount);
      if (residual.isRemoved(node)) residual.restore(node);
      else if (random.fraction() < 0.5) residual.remove(node);

      const removed = residual.removed.copy();
      const { componentOf, sizes } = findComponents(graph, removed);
      expect(residual.pairs).toBe(connectedPairs(graph, removed));
      expect(residual.spent).toBe(removed.length);
      expect(residual.largestSize()).toBe(Math.max(0, ...sizes));
      expect(residual.componentOf.map((id) => residual.componentSize[id] ?? 0).join()).toBe(
        componentOf.map((id) => sizes[id] ?? 0).join(),
      );
      const prices = pairsIfRestored(graph, removed);
      expect(Array.from(removed, (each) => residual.pairsIfRestored(each))).toEqual(Array.from(prices));
      if (removed.length > 0) expect(residual.pairsIfRestored(cheapest.find(-1))).toBe(Math.min(...prices));
    }
  });

  it('splits and joins a path of a million nodes, with an objective above 2^32', () => {
    const residual = new ResidualGraph(unweighted(pathGraph(1_000_000)));
    residual.remove(500_000);
    expect(residual.pairs).toBe(249_999_000_001);
    residual.restore(500_000);
    expect(residual.pairs).toBe(499_999_500_000);
  });
});
