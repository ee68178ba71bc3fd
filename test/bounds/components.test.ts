import { describe, expect, it } from 'vitest';
import { Random } from '../../src-solver/basics/random';
import { finish, type Steps } from '../../src-solver/basics/steps';
import { branchAndBound, FREE, KEPT, REMOVED } from '../../src-solver/bounds/branch-and-bound';
import { ComponentRelaxation } from '../../src-solver/bounds/components/component-relaxation';
import { ComponentModel, type Cut } from '../../src-solver/bounds/components/model';
import { pricing } from '../../src-solver/bounds/components/pricing';
import { kernelForBounds } from '../../src-solver/bounds/kernel';
import type { PairsBoundProblem, Work } from '../../src-solver/bounds/problem';
import type { Proof } from '../../src-solver/bounds/proof';
import { findComponents } from '../../src-solver/graph/components';
import { randomGraph } from '../support/graphs';
import { checkBounds, seeds, smallCase } from './support';

function byComponents(problem: PairsBoundProblem, proof: Proof) {
  const kernel = kernelForBounds(problem);
  const atRoot = Uint8Array.from(kernel.reduced.costs, (cost) => (cost < Infinity ? FREE : KEPT));
  return branchAndBound(new ComponentRelaxation(problem, kernel, proof), atRoot, proof);
}
const run = <Result>(work: Work<Result>) => finish(work as Steps<Result>);
const CASES = 60;

/** Any duals at all, on a graph small enough to list its connected sets. */
function pricingCase(seed: number) {
  const random = new Random(seed);
  const nodes = Array.from({ length: 10 }, (_, node) => node);
  const draw = (length: number, most: number) =>
    Float64Array.from({ length }, () => (random.below(5) ? most * random.fraction() : 0));
  const graph = randomGraph(nodes.length, 9 + random.below(12), seed);
  const model = new ComponentModel({ graph, costs: draw(10, 2), weights: draw(10, 2), innerPairs: draw(10, 1) }, 3);
  const decisions = Uint8Array.from(nodes, () => [KEPT, REMOVED][random.below(10)] ?? FREE);
  const cliques = new Int32Array(model.cliques.count).map((_, clique) => clique);
  const cuts =
    cliques.length < 3 ? [] : [0, 1, 2].map(() => [...random.shuffle(cliques).subarray(0, 3)] as unknown as Cut);
  const ofKept = draw(10, 3).map((prize, node) => (decisions[node] === KEPT ? prize : 0));
  const duals = {
    ofBudget: 8 * random.fraction(),
    ofCliques: draw(cliques.length, 4),
    cuts,
    ofCuts: draw(cuts.length, 2),
    ofKept,
  };
  const profitOf = (set: ArrayLike<number>) => {
    const column = model.columnOf(Int32Array.from(set));
    const paidCuts = cuts.map((cut, place) =>
      cut.filter((clique) => column.cliques.includes(clique)).length > 1 ? duals.ofCuts[place] : 0,
    );
    const terms = [
      ...Array.from(set, (node) => -ofKept[node]),
      ...Array.from(column.cliques, (clique) => duals.ofCliques[clique]),
      ...paidCuts,
    ];
    return duals.ofBudget * column.cost - column.pairs - terms.reduce((sum, term) => sum + term, 0);
  };
  let [best, bestAnswer] = [0, 0];
  for (let mask = 0; mask < 2 ** nodes.length; mask++) {
    const isRemoved = (node: number) => ((mask >> node) & 1) === 1;
    if (nodes.some((node) => decisions[node] === (isRemoved(node) ? KEPT : REMOVED))) continue;
    const { componentOf, sizes } = findComponents(graph, nodes.filter(isRemoved));
    const profits = Array.from(sizes, (_, component) =>
      profitOf(nodes.filter((node) => componentOf[node] === component)),
    );
    best = Math.max(best, ...profits);
    bestAnswer = Math.max(
      bestAnswer,
      profits.reduce((sum, profit) => sum + profit, 0),
    );
  }
  return { model, duals, decisions, profitOf, best, bestAnswer };
}

describe('the component model', () => {
  it('finds the most profitable set under any duals, and allows for it when cut short', () => {
    for (const seed of seeds(CASES)) {
      const { model, duals, decisions, profitOf, best, bestAnswer } = pricingCase(seed);
      const price = (stepsPerRoot: number) =>
        run(pricing(model, duals, decisions, { stepsPerRoot, unsearched: Infinity, steps: Infinity }));
      const exact = price(1e6);
      expect(Math.max(0, ...exact.columns.map(({ nodes }) => profitOf(nodes)))).toBeGreaterThan(best - 1e-6);
      for (const { bound } of [exact, price(0), price(2)]) {
        expect(bound).toBeLessThanOrEqual(model.dualObjective(duals).value - bestAnswer);
      }
    }
  });

  it('proves the optimum of small cases from a poor start', () => {
    const results = seeds(CASES).map((seed) =>
      checkBounds(smallCase('pairs', seed, { isForest: false, maxElements: 10 }), byComponents),
    );
    expect(results.filter(({ isProven }) => isProven).length).toBeGreaterThan(0.9 * CASES);
  });
});
