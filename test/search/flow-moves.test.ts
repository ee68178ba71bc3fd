import { describe, expect, it } from 'vitest';
import { Random } from '../../src-solver/basics/random';
import { evaluate } from '../../src-solver/damage/evaluate';
import { costOf } from '../../src-solver/damage/problem';
import { edgesOf, graphFromEdges } from '../../src-solver/graph/graph';
import { Closure } from '../../src-solver/search/cuts/closure';
import { RegionGrowth } from '../../src-solver/search/cuts/region-growth';
import { applyChange, extraCostOf, extraPairsOf } from '../../src-solver/search/pairs/border-change';
import { BorderClosure, NO_LABEL } from '../../src-solver/search/pairs/border-closure';
import { FlowAnnealer } from '../../src-solver/search/pairs/flow-annealer';
import { SoftBudget } from '../../src-solver/search/pairs/soft-budget';
import { LabelledGraph } from '../../src-solver/search/state/labelled-graph';
import { cliqueGraph, randomGraph, unweighted } from '../support/graphs';

const upTo = (count: number) => Array.from({ length: count }, (_, index) => index);
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

describe.each([1, 2, 3, 4, 5, 6])('with seed %i', (seed) => {
  it('the closure earns as much as the best set of projects', () => {
    const random = new Random(seed);
    const closure = new Closure(12, 60);
    for (let round = 0; round < 30; round++) {
      const profits = upTo(9).map(() => random.below(14) - 2);
      const costs = upTo(10).map(() => random.below(12) - 1);
      const needs = profits.map(() => upTo(10).filter(() => random.below(4) === 0));
      closure.clear();
      for (const cost of costs) closure.addResource(cost);
      profits.forEach((profit, project) => {
        closure.addProject(profit);
        for (const resource of needs[project]) closure.addNeed(resource);
      });
      expect(closure.solve(100)).toBe(true);

      const earnings = (taken: number[], bought: number[]) =>
        sum(taken.map((project) => profits[project])) - sum(bought.map((resource) => costs[resource]));
      const best = Math.max(
        ...upTo(2 ** 9).map((set) => {
          const taken = upTo(9).filter((project) => (set >> project) & 1);
          const isNeeded = (resource: number) => taken.some((project) => needs[project].includes(resource));
          return earnings(
            taken,
            upTo(10).filter((resource) => costs[resource] < 0 || isNeeded(resource)),
          );
        }),
      );
      const taken = upTo(9).filter((project) => closure.isTaken(project));
      const bought = upTo(10).filter((resource) => closure.isBought(resource));
      expect(bought).toEqual(expect.arrayContaining(taken.flatMap((project) => needs[project])));
      expect(earnings(taken, bought)).toBe(best);
    }
  });

  it('a change of a border keeps labels apart, and costs no more than was foreseen', () => {
    const random = new Random(seed);
    const graph = seed % 2 ? cliqueGraph(120, 50, seed) : randomGraph(120, 190, seed);
    const costs = Float64Array.from(upTo(120), () => (random.below(5) === 0 ? Infinity : 1 + random.below(3)));
    const weights = Float64Array.from(upTo(120), () => 1 + random.below(4));
    const labelled = new LabelledGraph({ graph, costs, weights });
    const region = new RegionGrowth(labelled);
    const closure = new BorderClosure(labelled, region);
    const { componentOf, componentSize } = labelled;
    let movedProtected = 0;
    for (let round = 0; round < 200; round++) {
      if (round % 4 === 0)
        labelled.relabel(upTo(120).filter((node) => costs[node] < Infinity && random.below(3) === 0));
      const start = random.below(120);
      const [host, other] = [componentOf[start], componentOf[random.below(120)]];
      if (host === NO_LABEL) continue;
      region.grow(start, 2 + random.below(60), host, componentSize[host] / 2, random);
      const change = closure.bestChange({
        host,
        partner: other === host ? NO_LABEL : other,
        mergeableSize: random.below(20),
        inertia: random.below(5),
        price: 20 + random.below(400),
        highestCost: 1000,
      });
      if (!change || extraCostOf(labelled, change) === Infinity) continue;
      const foreseen = labelled.pairs + extraPairsOf(labelled, change);
      applyChange(labelled, change);
      movedProtected += [...change.toHost, ...change.toOutside].filter((node) => costs[node] === Infinity).length;

      const removed = labelled.removed.copy();
      const { objective } = evaluate({ graph, weights, goal: { kind: 'pairs', budget: 120 } }, removed);
      expect(labelled.spent).toBe(costOf(costs, removed));
      expect(labelled.pairs).toBeLessThanOrEqual(foreseen);
      expect(labelled.pairs).toBeGreaterThanOrEqual(objective);
      const labelsAtEdges = Array.from(edgesOf(graph)).map(([one, two]) => [componentOf[one], componentOf[two]]);
      expect(labelsAtEdges.filter(([one, two]) => one !== two && one !== NO_LABEL && two !== NO_LABEL)).toEqual([]);
    }
    expect(movedProtected).toBeGreaterThan(0);
  });

  it('the flow annealer cuts off a clique that hangs by five nodes, without any heat', () => {
    const clique = upTo(40).map((member) => 300 + member);
    const core = upTo(300).flatMap((node) => [1, 7, 31, 67, 113, 139].map((step) => [node, (node + step) % 300]));
    const inside = clique.flatMap((one) => clique.filter((two) => two > one).map((two) => [one, two]));
    const links = clique.flatMap((member) => [0, 50, 100, 150, 200].map((hub) => [member, hub]));
    const labelled = new LabelledGraph(unweighted(graphFromEdges(340, [...core, ...inside, ...links].flat())));
    labelled.relabel([]);
    const softBudget = Object.assign(new SoftBudget(5, 1, 340), { price: 2000, target: 5 });
    new FlowAnnealer(labelled).anneal(softBudget, new Random(seed), 3_000_000);
    expect(Array.from(labelled.removed.copy().sort())).toEqual([0, 50, 100, 150, 200]);
  });
});
