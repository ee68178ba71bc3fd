import { beforeAll, describe, expect, it } from 'vitest';
import { loadHighs } from '../../src-solver/basics/highs';
import { Random } from '../../src-solver/basics/random';
import { finish } from '../../src-solver/basics/steps';
import { Proof } from '../../src-solver/bounds/proof';
import { provingSupply } from '../../src-solver/bounds/supply/prove-supply';
import type { Candidate, Search } from '../../src-solver/search/search';
import { CutSearch } from '../../src-solver/search/supply/cut-search';
import { CutTree } from '../../src-solver/search/supply/cut-tree';
import { DcSearch } from '../../src-solver/search/supply/dc-search';
import { withoutDominated } from '../../src-solver/search/supply/dominance';
import { Interdiction } from '../../src-solver/search/supply/interdiction';
import { OpenBranches } from '../../src-solver/search/supply/open-branches';
import type { SupplyProblem } from '../../src-solver/search/supply/problem';
import { seeds } from '../bounds/support';
import { allAnswers, drawProblem, indices, servedByDefinition, total } from './systems';

beforeAll(loadHighs);

function caseOf(problem: SupplyProblem, seed: number) {
  const { system, costs, goal } = problem;
  const answers = allAnswers(problem);
  const noise = total(system.demand) * (goal.flow === 'dc' ? 1e-7 : 1e-12);
  const expectNear = (value: number, right: number) =>
    expect(Math.abs(value - right), `seed ${seed}`).toBeLessThanOrEqual(noise);
  const expectOptimum = ({ objective, removed }: Candidate) => {
    expect(total(Array.from(removed, (element) => costs[element]))).toBeLessThanOrEqual(goal.budget);
    expectNear(servedByDefinition(system, removed), objective);
    expectNear(objective, answers[0].served);
  };
  return { problem, seed, answers, optimum: answers[0].served, noise, expectNear, expectOptimum };
}

function runToEnd(search: Search): Candidate {
  while (!search.isOptimal && search.iterations < 200) search.step();
  return search.best()!;
}

describe.each(['connection', 'capacity'] as const)('under %s', (flow) => {
  const cases = seeds(250).map((seed) => caseOf(drawProblem(flow, seed, 12), seed));

  it('keeps an optimum through the dominance of trees and chains alone', () => {
    let droppedCount = 0;
    for (const { problem, answers, optimum, expectNear } of cases) {
      const costs = withoutDominated(problem.system, problem.costs);
      droppedCount += costs.filter((cost, element) => cost !== problem.costs[element]).length;
      expectNear(answers.find(({ removed }) => removed.every((element) => costs[element] < Infinity))!.served, optimum);
    }
    expect(droppedCount).toBeGreaterThan(30);
  });

  it('proves the optimum from the poorest answer, with no bound above it on the way', () => {
    for (const { problem, seed, optimum, noise, expectOptimum } of cases) {
      const proof = new Proof(0, { objective: servedByDefinition(problem.system, []), removed: new Int32Array() });
      for (const work = provingSupply(problem, proof); !work.next().done;)
        expect(proof.lowerBound, `seed ${seed}`).toBeLessThanOrEqual(optimum + noise);
      expectOptimum(proof.incumbent);
      if (optimum > 0) expect(proof.provesOptimum, `seed ${seed}`).toBe(true);
    }
  });

  // An incumbent that stays just below the optimum settles the most, and no early find can hide a branch that is lost.
  it.each([
    ['from their parents', undefined],
    ['from the root, depth first', { arcs: 0, branches: 1 }],
  ])('dives to the optimum past every fixing, with branches made %s', (_, limits) => {
    for (const { problem, seed, optimum, noise } of cases) {
      const { root, amounts } = new Interdiction(problem);
      const loss = root.demand - amounts.toWhole(optimum + noise) - amounts.step;
      let found = -Infinity;
      const incumbent = { loss, step: amounts.step, offer: (offered: number) => (found = Math.max(found, offered)) };
      const tree = new CutTree(root, incumbent, { branches: new OpenBranches(root, limits) });
      for (const solving = tree.solving(); found <= loss && !solving.next().done;);
      expect(found, `seed ${seed}`).toBeGreaterThan(loss);
    }
  });

  it('searches out the optimum, in which every member counts', () => {
    for (const { problem, seed, expectOptimum } of cases) {
      const best = runToEnd(new CutSearch(problem, new Random(seed)));
      expectOptimum(best);
      expect(Array.from(finish(new Interdiction(problem).failures.worths(best.removed)))).not.toContain(0);
    }
  });
});

it('keeps an optimum among the nodes of a ring, whatever they cost and need', () => {
  for (const seed of seeds(200)) {
    const random = new Random(seed);
    const each = (value: (node: number) => number) => Float64Array.from(indices(8), value);
    const system = {
      flow: 'connection',
      demand: each(() => random.below(6)),
      supply: each((node) => (node === 0 ? Infinity : 0)),
      ends: Int32Array.from(indices(8).flatMap((node) => [node, (node + 1) % 8])),
      capacity: each(() => Infinity),
      isOneWay: new Uint8Array(8),
      elementCount: 8,
    } as const;
    const goal = { kind: 'supply', flow: 'connection', budget: 1 + random.below(3) } as const;
    const problem = { goal, system, costs: each((node) => (node === 0 ? Infinity : 1 + random.below(3))) };
    const [costs, answers] = [withoutDominated(system, problem.costs), allAnswers(problem)];
    const left = answers.find(({ removed }) => removed.every((node) => costs[node] < Infinity))!;
    expect(left.served, `seed ${seed}`).toBe(answers[0].served);
  }
});

describe('under dc', () => {
  it('searches out the optimum, and knows it where it has tried every set', () => {
    for (const seed of seeds(15)) {
      const { problem, expectOptimum } = caseOf(drawProblem('dc', seed, 7), seed);
      const search = new DcSearch(problem, new Random(seed));
      expectOptimum(runToEnd(search));
      expect(search.isOptimal).toBe(true);
    }
  });
});
