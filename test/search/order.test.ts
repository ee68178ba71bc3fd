import { describe, expect, it } from 'vitest';
import { Random } from '../../src-solver/basics/random';
import { finish } from '../../src-solver/basics/steps';
import { checkProblem } from '../../src-solver/damage/check-problem';
import { elementsOf } from '../../src-solver/damage/elements';
import { evaluate } from '../../src-solver/damage/evaluate';
import { curveOf } from '../../src-solver/damage/largest/order-curve';
import type { Problem } from '../../src-solver/damage/problem';
import { PreparedProblem } from '../../src-solver/engine/prepare/prepare';
import { resolveSettings } from '../../src-solver/engine/settings';
import { solve } from '../../src-solver/engine/solve';
import { createSearch } from '../../src-solver/search/create-search';
import { obviousOptimum, quickAnswer } from '../../src-solver/search/quick-answers';
import { baselineCurves } from '../../src-solver/studies/rules-of-thumb';
import { pathGraph, randomGraph, roadGraph, scaleFreeGraph } from '../support/graphs';

const EXTRAS = ['costs', 'a protected one', 'a forced one', 'weights', 'edges'];

function smallProblem(extras: number, seed: number): Problem {
  const random = new Random(seed, extras);
  const [hasCosts, hasProtected, hasForced, hasWeights, removesEdges] = EXTRAS.map((_, bit) => (extras >> bit) & 1);
  const graph = seed % 2 ? scaleFreeGraph(9, 1, seed) : randomGraph(removesEdges ? 6 : 9, removesEdges ? 9 : 15, seed);
  const elements = Array.from({ length: removesEdges ? graph.edgeCount : graph.nodeCount }, (_, element) => element);
  const [first, second] = random.shuffle(Int32Array.from(elements));
  return {
    graph,
    goal: { kind: 'order', maxComponent: 2 + random.below(2) },
    remove: removesEdges ? 'edges' : 'nodes',
    costs: hasCosts ? elements.map(() => (1 + random.below(20)) / 10) : undefined,
    weights: hasWeights ? graph.ids.map(() => random.below(removesEdges ? 20 : 40) / 10) : undefined,
    [removesEdges ? 'protectedEdges' : 'protectedNodes']: hasProtected ? [first] : undefined,
    [removesEdges ? 'forcedEdges' : 'forcedNodes']: hasForced ? [second] : undefined,
  };
}

/** The least area over all orders, by dynamic programming over the sets removed so far. It shares no code with the curve. */
function leastArea(problem: Problem) {
  const { count, forced, protected: kept } = elementsOf(problem);
  const elements = Array.from({ length: count }, (_, element) => element);
  const costOf = (element: number) => problem.costs?.[element] ?? 1;
  const cap = (problem.goal as { maxComponent: number }).maxComponent * (1 + 1e-12);
  const largest = Array.from({ length: 2 ** count }, (_, set) => {
    const measures = evaluate(
      { ...problem, goal: { kind: 'pairs', budget: 99 } },
      elements.filter((element) => (set >> element) & 1),
    );
    return measures.heaviestComponent ?? measures.largestComponent;
  });
  const rest = largest.map(() => 0);
  for (let set = 2 ** count - 1; set >= 0; set--) {
    const choices = set === 0 && forced.length > 0 ? [forced[0]] : elements;
    const areas = choices
      .filter((element) => !((set >> element) & 1) && element !== kept[0])
      .map((element) => costOf(element) * largest[set | (1 << element)] + rest[set | (1 << element)]);
    if (largest[set] > cap) rest[set] = Math.min(...areas);
  }
  const totalWeight = Array.from(problem.weights ?? problem.graph.ids.map(() => 1)).reduce(
    (sum, weight) => sum + weight,
  );
  return rest[0] / totalWeight / elements.reduce((sum, element) => sum + costOf(element), 0);
}

describe('the search for an order', () => {
  const combinations = Array.from({ length: 2 ** EXTRAS.length }, (_, extras) => ({
    extras,
    title: EXTRAS.filter((_, bit) => (extras >> bit) & 1).join(' and ') || 'no constraints',
  }));

  it.each(combinations)('equals brute force with $title', ({ extras }) => {
    for (let seed = 1; seed <= 4; seed++) {
      const problem = smallProblem(extras, seed);
      const optimum = leastArea(problem);
      if (optimum === Infinity) {
        expect(() => checkProblem(problem)).toThrow('so no answer keeps to a cap');
        continue;
      }
      const prepared = new PreparedProblem(problem);
      const judged = (nodes: Int32Array) => evaluate(problem, prepared.fromSearch(nodes));
      expect(judged(quickAnswer(prepared.forSearch)).violations).toEqual([]);
      let order = obviousOptimum(prepared.forSearch);
      const search = order ? undefined : createSearch(prepared.forSearch, resolveSettings({}), new Random(1));
      for (let step = 0; search && step < 200 && !(order && judged(order).objective < optimum + 1e-12); step++) {
        search.step();
        order = search.best()!.removed;
      }
      expect(judged(order!), `seed ${seed}`).toMatchObject({ feasible: true, objective: expect.closeTo(optimum, 12) });
    }
  });

  it('keeps its sequence on threads and through a resume, and beats the rules of thumb', async () => {
    const problem = { graph: roadGraph(30, 1), goal: { kind: 'order', maxComponent: 9 } } as const;
    const first = await solve(problem, { threads: 2, iterations: 6 });
    const second = await solve(problem, { threads: 1, iterations: 12, resume: first.state });
    expect(second.objective).toBeLessThanOrEqual(first.objective);
    expect(evaluate(problem, second.removed).objective).toBe(second.objective);
    expect(second.objective).toBeLessThan(Math.min(...finish(baselineCurves(problem)).map(({ area }) => area)));
  });
});

it('a path of seven halved twice has the textbook curve and area', () => {
  const problem = { graph: pathGraph(7), goal: { kind: 'order', maxComponent: 1 } } as const;
  const { largest, pairs } = curveOf(problem, [3, 1, 5]);
  expect([Array.from(largest), Array.from(pairs)]).toEqual([
    [7, 3, 3, 1],
    [21, 6, 3, 0],
  ]);
  expect(evaluate(problem, [3, 1, 5, 0]).objective).toBeCloseTo(7 / 49, 15);
  expect(evaluate(problem, [3, 1]).feasible).toBe(false);
});
