import { describe, expect, it } from 'vitest';
import * as linchpin from '../../src-solver';
import { scratchFile } from '../support/cli';

const graph = linchpin.graphFromEdges(4, [0, 1, 1, 2, 2, 3]);
const goal = { kind: 'pairs', budget: 1 } as const;
const problem = { graph, goal };
const file = scratchFile('numbers', '0\n1\n2\n3\n');
const options = { iterations: 1, threads: 1 };

const GOOD_CALLS: Record<string, unknown[]> = {
  graphFromEdges: [2, [0, 1]],
  fromGraphology: [linchpin.toGraphology(graph), () => undefined],
  toGraphology: [graph, [1], linchpin.toGraphology(graph)],
  fingerprintOf: [graph],
  findComponents: [graph, [1]],
  connectedPairs: [graph, [1]],
  pairsIfRestored: [graph, [1]],
  readGraph: [scratchFile('edges', 'a b\n'), {}],
  parseGraph: ['a b\n', 'edges', {}],
  readCosts: [file, graph, () => undefined, {}],
  costsFromAttribute: [{ ...graph, attributes: [{ name: 'price', values: [1, 1, 1, 1] }] }, 'price', {}],
  readNodeList: [file, graph, () => undefined],
  readWeights: [file, graph, () => undefined, {}],
  weightsFromAttribute: [
    { ...graph, attributes: [{ name: 'load', values: [1, 1, 1, 1] }] },
    'load',
    {},
    () => undefined,
  ],
  readEdgeCosts: [scratchFile('costs', '0,1,5\n'), graph, () => undefined, {}],
  edgeCostsFromAttribute: [graph, 'records', {}, () => undefined],
  readEdgeList: [scratchFile('list', '0 1\n'), graph, () => undefined],
  edgesOf: [graph],
  findEdge: [graph, ['0', '1']],
  describeEdge: [graph, 0],
  edgeAttribute: [graph, 'records'],
  problemFor: [graph, { budget: 1 }, () => undefined],
  explain: [problem, [1]],
  filterGraph: [graph, { largestComponent: true }],
  describeElements: [problem, [1]],
  screen: [problem, options],
  worstFew: [problem, 2, options],
  harden: [problem, 1, options],
  checkProblem: [problem],
  evaluate: [problem, [1]],
  solve: [problem, options],
  prove: [problem, options],
  order: [{ graph }, options],
  sweep: [problem, [1], options],
};

const call = async (name: string, ...given: unknown[]) => Reflect.get(linchpin, name)(...given);

describe.each(Object.keys(linchpin).filter((name) => /^[a-z]/.test(name)))('%s', (name) => {
  it('refuses each argument of a wrong kind', async () => {
    const good = GOOD_CALLS[name];
    await call(name, ...good);
    for (const place of good.keys()) {
      for (const wrong of [true, -1.5, [null, 'x'], Symbol('x')]) {
        const given = good.map((argument, at) => (at === place ? wrong : argument));
        await expect(call(name, ...given), `argument ${place}`).rejects.toThrow(linchpin.InputError);
      }
    }
    await expect(call(name)).rejects.toThrow(linchpin.InputError);
  });
});

it.each([
  ['graphFromEdges', [2, [0, 5]], 'not 5'],
  ['graphFromEdges', [3, [0, 1, 2]], 'length is 3'],
  ['graphFromEdges', [3, [[0, 1, 2]]], 'edges[0]'],
  ['graphFromEdges', [3, ['0', '1']], "not '0'"],
  ['evaluate', [problem, [99]], 'not 99'],
  ['evaluate', [{ ...problem, costs: [1] }, [0]], 'node "1" has no cost'],
  ['evaluate', [{ ...problem, protectedNodes: [4] }, []], 'not 4'],
  ['evaluate', [{ graph, goal: { kind: 'pair' } }, []], '"pair"'],
  ['evaluate', [{ ...problem, remove: 'edges' }, [3]], "an edge's index, from 0 and below 3"],
  ['evaluate', [{ ...problem, weights: [1, -1, 1, 1] }, []], 'node "1" weighs -1'],
  ['solve', [{ ...problem, remove: 'links' }], '"links"'],
  ['solve', [{ ...problem, remove: 'edges', forcedEdges: [3] }], 'forcedEdges'],
  ['edgeCostsFromAttribute', [graph, 'records', { missingCost: -1 }], 'missingCost'],
  ['connectedPairs', [graph, [0.5]], 'not 0.5'],
  ['connectedPairs', [{ ...graph, neighbours: Int32Array.of(2, 0, 2, 1, 3, 2) }], 'from 0 to 2'],
  ['solve', [{ graph: { graph }, goal }], 'readGraph'],
  ['solve', [problem, { onProgress: 'yes' }], 'onProgress'],
  ['solve', [problem, { signal: new AbortController() }], 'AbortSignal'],
  ['solve', [problem, { prove: 'yes' }], 'prove must be a boolean'],
  ['prove', [problem, { gap: '1%' }], 'gap must be a number'],
  ['prove', [problem, { gap: -0.1 }], 'gap must be a share'],
  ['prove', [problem, { onBound: 1 }], 'onBound'],
  ['order', [{ graph }, { prove: true }], 'no lower bound for an order'],
  ['order', [problem], 'no goal'],
  ['order', [{ graph, maxComponent: 1.5 }], 'maxComponent must be a whole number'],
  ['order', [{ graph, maxComponent: [2] }], 'maxComponent must be a number'],
  ['order', [{ graph, weights: [1, NaN, 1, 1] }], 'node "1" has no weight'],
  ['sweep', [problem, [1], { done: [{}] }], 'done'],
  ['parseGraph', ['a b', 'name', { headerRow: -1 }], 'headerRow'],
])('%s names what is wrong (%#)', (name, given, message) => expect(call(name, ...given)).rejects.toThrow(message));

it('gives an order with its curve, and judges its sequence', async () => {
  const path = linchpin.graphFromEdges(5, [0, 1, 1, 2, 2, 3, 3, 4]);
  const found = await linchpin.order({ graph: path, maxComponent: '40%', forcedNodes: [4] }, options);
  expect(found).toMatchObject({ largest: [4, 2], pairs: [6, 1], order: ['4', expect.stringMatching(/^[12]$/)] });
  expect(found.area).toBeCloseTo(6 / 25, 12);
  const ordered = { graph: path, goal: { kind: 'order', maxComponent: 2 } } as const;
  expect(linchpin.evaluate(ordered, [2, 0]).objective).toBeCloseTo(2 / 25, 12);
  expect(linchpin.evaluate(ordered, [0, 2]).objective).toBeCloseTo(6 / 25, 12);
});

it('takes edges as pairs too', () => {
  expect(
    linchpin.graphFromEdges(4, [
      [0, 1],
      [1, 2],
      [2, 3],
    ]),
  ).toEqual(graph);
});

it('counts a node that is named twice once, and judges a problem that has no feasible answer', () => {
  expect(linchpin.evaluate(problem, [1, 1])).toMatchObject({ cost: 1, feasible: true, objective: 1 });
  expect(Array.from(linchpin.pairsIfRestored(graph, [1, 1]))).toEqual([5, 5]);
  expect(linchpin.evaluate({ ...problem, forcedNodes: [0, 1] }, [0, 1]).feasible).toBe(false);
});
