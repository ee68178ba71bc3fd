import { expect, test } from 'vitest';
import { loadHighs } from '../../src-solver/basics/highs';
import { Random } from '../../src-solver/basics/random';
import { finish } from '../../src-solver/basics/steps';
import { rulesOf } from '../../src-solver/damage/list';
import { METHODS } from '../../src-solver/engine/methods';
import { resolveSettings } from '../../src-solver/engine/settings';
import { evaluate, problemFor, readGraph, type ProblemQuestion } from '../../src-solver/index';
import { createSearch } from '../../src-solver/search/create-search';
import { benchmarkTable } from '../bench/tables';
import { hasShared, sharedPath } from '../support/shared';

async function problemOf(file: string, question: object) {
  const { graph } = await readGraph(sharedPath('benchmarks', file));
  return problemFor(graph, { goal: 'supply', ...question } as ProblemQuestion);
}

test.skipIf(!hasShared)('the search proves what a MIP solver proved on real networks', async () => {
  const rows = benchmarkTable('supply').filter(({ proven, budget }) => proven === 'yes' && Number(budget) <= 3);
  for (const { file, flow, remove, budget, lost } of rows) {
    const problem = await problemOf(file, { flow, remove, budget: Number(budget) });
    const prepared = METHODS.supply.prepareSearch(problem);
    const search = createSearch(prepared.forSearch, resolveSettings({}), new Random(1));
    while (!search.isOptimal) search.step();
    expect(evaluate(problem, prepared.fromSearch(search.best()!.removed)).lost, file).toBeCloseTo(Number(lost), 2);
  }
  expect(rows.length).toBeGreaterThan(10);
});

test.skipIf(!hasShared).each(['nodes', 'edges'])(
  'a congested grid loses by its single %s what each loses from scratch',
  async (remove) => {
    await loadHighs();
    const file = benchmarkTable('supply').find((row) => row.file.includes('rts__api'))!.file;
    const problem = await problemOf(file, { flow: 'dc', remove, budget: 2 });
    finish(rulesOf(problem.goal).singles!(problem)([9])).forEach((served, element) => {
      if (element !== 9) expect(served).toBeCloseTo(evaluate(problem, [9, element]).objective, 4);
    });
  },
);
