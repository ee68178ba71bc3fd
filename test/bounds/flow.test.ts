import { describe, expect, it } from 'vitest';
import { Random } from '../../src-solver/basics/random';
import { FlowBound } from '../../src-solver/bounds/flow/flow-bound';
import { Router } from '../../src-solver/bounds/flow/router';
import { kernelForBounds } from '../../src-solver/bounds/kernel';
import type { BudgetBoundProblem } from '../../src-solver/bounds/problem';
import type { Proof } from '../../src-solver/bounds/proof';
import { findComponents, weightedPairs } from '../../src-solver/graph/components';
import { pathGraph, roadGraph, unweighted } from '../support/graphs';
import { checkBounds, seeds, smallCase } from './support';

const flow = (problem: BudgetBoundProblem, proof: Proof) =>
  new FlowBound(problem, kernelForBounds(problem), proof).improving(0.01);

describe('the flow bound', () => {
  it.each(['pairs', 'hops'] as const)('stays below the optimum of %s, and mostly comes near it', (kind) => {
    const results = seeds(40).map((seed) => checkBounds(smallCase(kind, seed), flow));
    expect(results.filter(({ lowerBound, optimum }) => lowerBound >= 0.5 * optimum).length).toBeGreaterThan(30);
  });

  it('holds on a graph so large that its sources are clustered', () => {
    const problem = { graph: pathGraph(602), goal: { kind: 'pairs', budget: 2 } } as const;
    const optimum = (3 * 200 * 199) / 2;
    expect(checkBounds(problem, flow, optimum).lowerBound).toBeGreaterThan(0.5 * optimum);
  });

  it('puts all the flow of a parted pair on the removed nodes, when clusters share trees', () => {
    const random = new Random(1);
    for (const seed of seeds(50)) {
      const weighted = unweighted(roadGraph(5, seed));
      weighted.weights.forEach((_, node) => (weighted.weights[node] = random.below(4)));
      const nodes = random.shuffle(new Int32Array(25).map((_, node) => node));
      const router = new Router(
        weighted,
        new Float64Array(25).map(() => 0.1 * random.fraction()),
        Infinity,
      );
      router.formClusters(nodes.subarray(0, 4));
      for (const centre of nodes.subarray(0, 4)) router.routeFromCluster(centre);
      router.finishClusters();
      expect(router.total).toBeGreaterThan(0);
      for (const node of [undefined, ...nodes]) {
        const removed = node === undefined ? [] : [node];
        const left = weightedPairs(findComponents(weighted.graph, removed), weighted.weights);
        expect(router.total - (node === undefined ? 0 : router.loads[node])).toBeLessThanOrEqual(left);
      }
    }
  });
});
