import { beforeAll, describe, expect, it } from 'vitest';
import { evaluate, explain, parseGraph, problemFor, prove, solve, type Problem } from '../../src-solver';
import { loadHighs } from '../../src-solver/basics/highs';
import { Random } from '../../src-solver/basics/random';
import { digestOf } from '../../src-solver/damage/digest';
import { elementsOf } from '../../src-solver/damage/elements';
import { systemOf } from '../../src-solver/damage/supply/derive-system';
import { FLOWS } from '../../src-solver/damage/supply/system';
import type { ProblemQuestion } from '../../src-solver/library/questions';
import { seeds } from '../bounds/support';
import { GRID, TOWN } from './networks';
import { indices, pick, servedByDefinition, total } from './systems';

beforeAll(loadHighs);

async function posed(text: string, name: string, question: ProblemQuestion) {
  const { graph } = await parseGraph(Buffer.from(text), name);
  const warnings: string[] = [];
  const problem = await problemFor(graph, { goal: 'supply', budget: 1, ...question }, (warning) =>
    warnings.push(warning),
  );
  return {
    problem,
    warnings,
    lost: (...ids: string[]) =>
      evaluate(
        problem,
        ids.map((id) => graph.ids.indexOf(id)),
      ).lost,
  };
}

const town = (question: ProblemQuestion = {}, text = TOWN) => posed(text, 'town.inp', question);
const grid = (question: ProblemQuestion = {}, text = GRID) => posed(text, 'grid.m', question);
const ROADS = 'from,to,lanes\nh,a,2\na,b,1\nb,c,\nd,c,3\n';
const roads = (question: ProblemQuestion = {}, text = ROADS) => posed(text, 'roads.csv', question);

describe('the numbers of a supply problem', () => {
  it('are those of a water model, whose parallel pipes fail one by one', async () => {
    const { problem, warnings, lost } = await town({ remove: 'edges' });
    expect([problem.goal, warnings, lost()]).toEqual([{ kind: 'supply', budget: 1, flow: 'connection' }, [], 0]);
    expect(elementsOf(problem).count).toBe(6);
    expect((await town()).lost('B')).toBe(20);
    expect((await town({ sourcesWhere: ['kind=reservoir'] })).lost('B')).toBe(20 + 30.5 + 4);
  });

  it('are those of a grid, where the angles allow less than the ratings', async () => {
    expect((await grid()).lost()).toBe(0);
    // Two thirds of what bus 1 sends take the direct line, which carries 40.
    expect((await grid({ flow: 'dc' })).lost()).toBeCloseTo(30, 9);
    expect((await grid({ sources: '["2"]' })).problem.goal).toMatchObject({ flow: 'connection' });
  });

  it('show that a failure can help under DC flow', async () => {
    const { problem } = await grid({ flow: 'dc', remove: 'edges' });
    const direct = indices(3).find((edge) => elementsOf(problem).label(edge) === 'line 1')!;
    expect(evaluate(problem, [direct]).lost).toBe(0);
    expect((await explain(problem, [direct])).worths[0]).toBeCloseTo(-30, 9);
  });

  it('count the nodes of any other graph, and follow its directions if asked', async () => {
    expect((await roads({ sources: '["h"]' })).lost('b')).toBe(3);
    expect((await roads({ sources: '["h"]', directed: true })).lost()).toBe(1);
    const limited = await roads({ sources: '["h"]', capacityAttribute: 'lanes' });
    expect(limited.lost()).toBe(2);
    expect(limited.warnings).toContain('Took 1 link without a "lanes" as unlimited, such as link "b to c".');
  });

  it('take the two ways of a road as one link, not as two side by side', async () => {
    const both = 'from,to,lanes\nh,a,2\na,h,1\na,b,9\nb,a,9\nb,c,9\nc,b,9\nc,d,9\nd,c,9\n';
    for (const directed of [false, true])
      expect((await roads({ sources: '["h"]', capacityAttribute: 'lanes', directed }, both)).lost()).toBe(2);
  });

  it('are told apart by the digest that guards a stored bound', async () => {
    const digests = [await town(), await town({}, TOWN.replace('30.5', '31')), await town({ directed: true })];
    expect(new Set(digests.map(({ problem }) => digestOf(problem))).size).toBe(3);
  });

  it.each<[string, () => Promise<{ warnings: string[] }>]>([
    [
      'Took the negative demand of 1 node as a source, such as that of node "D".',
      () => town({}, TOWN.replace('D 0 4', 'D 0 -4')),
    ],
    ['No node has a demand, so each counts 1.', () => town({}, TOWN.replace(/^(\w) 0 .*/gm, '$1 0 0'))],
    [
      'Took 1 link with a reactance of 0 as holding both ends at one angle',
      () => grid({ flow: 'dc' }, GRID.replace('1 2 0 0.1', '1 2 0 0')),
    ],
    ['Took 1 chosen source without a supply as unlimited', () => grid({ flow: 'capacity', sources: '["2"]' })],
    ['No link is one-way here, so directed changes nothing.', () => grid({ directed: true })],
    ['No link has a capacity', () => town({ flow: 'capacity' })],
  ])('state the reading: %s', async (reading, pose) => {
    expect((await pose()).warnings.join('\n')).toContain(reading);
  });

  it.each<[string, () => Promise<unknown>]>([
    ['the network has no source; say which nodes supply with sources', () => roads()],
    ['the network has no generator in service', () => grid({}, GRID.replace('100 1 200', '100 0 200'))],
    ['the sources that were chosen are none', () => town({ sourcesWhere: ['kind=well'] })],
    ['the file gives no node a demand', () => grid({}, GRID.replace('3 1 90', '3 1 0'))],
    [
      'no node has a demand',
      () => town({ demandAttribute: 'elevation' }, TOWN.replace('R 50', 'R 0').replace('T 40', 'T 0')),
    ],
    ['DC flow needs reactances, and the file has none', () => town({ flow: 'dc' })],
    ['link "b to c" has no "lanes"', () => roads({ sources: '["h"]', reactanceAttribute: 'lanes' })],
    ['has a "lanes" of -2', () => roads({ sources: '["h"]', capacityAttribute: 'lanes' }, ROADS.replace(',2', ',-2'))],
    ['node "A" has "junction" as its "kind"', () => town({ demandAttribute: 'kind' })],
    ['the links have no numbers called "width"; they have "lanes"', () => roads({ capacityAttribute: 'width' })],
    [
      'capacityAttribute does not go with flow connection',
      () => town({ flow: 'connection', capacityAttribute: 'diameter' }),
    ],
    ['weightAttribute does not go with the lost supply', () => town({ weightAttribute: 'demand' })],
    ['DC flow has no lower bound', async () => prove((await grid({ flow: 'dc' })).problem)],
    [
      'each of the 6 nodes needs a demand, but 1 are given',
      async () => solve({ ...(await town()).problem, demands: [1] }),
    ],
  ])('are refused: %s', async (message, pose) => {
    await expect(pose()).rejects.toThrow(message);
  });
});

describe.each(FLOWS)('a solve under %s', (flow) => {
  async function drawProblem(seed: number): Promise<Problem> {
    const random = new Random(seed);
    const rows = indices(8).map(
      (row) => `n${row < 5 ? row + 1 : random.below(3)},n${row < 5 ? random.below(row + 1) : 3 + random.below(3)}`,
    );
    const { graph } = await parseGraph(Buffer.from(`from,to\n${rows.join('\n')}\n`), 'links.csv');
    const remove = pick(random, ['nodes', 'edges'] as const);
    const bare: Problem = {
      graph,
      remove,
      separateLinks: random.below(2) === 0,
      goal: { kind: 'supply', flow, budget: 2.3, directed: random.below(3) === 0 },
    };
    const { count } = elementsOf(bare);
    const [kept, forced] = random.shuffle(Int32Array.from(indices(count)));
    const draw = (length: number, values: number[]) => indices(length).map(() => pick(random, values));
    const roles =
      remove === 'nodes'
        ? { protectedNodes: [kept], forcedNodes: [forced] }
        : { protectedEdges: [kept], forcedEdges: [forced] };
    return {
      ...bare,
      ...(random.below(2) && roles),
      costs: draw(count, flow === 'dc' ? [0.7, 1.1, 1.2] : [0, 0.7, 1.1, 1.2, 1.2, 1.2]),
      demands: draw(6, [0.1, 2, 3.5, 7]),
      sources: [0, 4],
      supplies: draw(6, [0, 6, 9]),
      capacities: draw(8, [-1, 1.5, 4, 6]),
      reactances: draw(8, [0.1, 0.3]),
    };
  }

  it('agrees with brute force across the options', async () => {
    for (const seed of seeds(flow === 'dc' ? 2 : 4)) {
      const problem = await drawProblem(seed);
      const { count } = elementsOf(problem);
      const sets = indices(2 ** count).map((bits) => indices(count).filter((element) => (bits >> element) & 1));
      const affordable = sets.filter((set) => total(set.map((element) => problem.costs![element])) < 2.31);
      const feasible = affordable.filter(
        (set) =>
          evaluate(
            {
              ...problem,
              goal: { kind: 'pairs', budget: 2.3, ...{ directed: (problem.goal as { directed?: boolean }).directed } },
            },
            set,
          ).feasible,
      );
      const optimum = Math.min(...feasible.map((set) => servedByDefinition(systemOf(problem), set)));
      const result = await solve(problem, { threads: 1 + (seed % 2), prove: flow !== 'dc' && seed > 2, seconds: 60 });
      expect(result, `seed ${seed}`).toMatchObject({
        feasible: true,
        optimal: true,
        objective: expect.closeTo(optimum, 6),
      });
    }
  });
});
