import { describe, expect, it } from 'vitest';
import * as linchpin from '../../src-solver';
import { Random } from '../../src-solver/basics/random';
import { digestOf } from '../../src-solver/damage/digest';
import type { Goal, Problem } from '../../src-solver/damage/problem';
import { readEdgeCosts } from '../../src-solver/formats/columns/edge-costs';
import { parseElementList } from '../../src-solver/formats/columns/lists';
import { parseGraph } from '../../src-solver/formats/read-graph';
import { checkedExport } from '../../src-solver/formats/write/checked-export';
import { connectedPairs } from '../../src-solver/graph/components';
import { graphFromEdges, type Graph } from '../../src-solver/graph/graph';
import { edgeSetOf, type EdgeSet } from '../../src-solver/network/edge-set';
import { namesOf } from '../../src-solver/runs/names';
import { edgeValues, linkValues } from '../formats/details';
import { bruteForce } from '../support/brute-force';
import { scratchFile } from '../support/cli';

const read = async (text: string) => (await parseGraph(text, 'file')).graph;
const wordsOf = (edges: EdgeSet) => Array.from({ length: edges.count }, (_, edge) => edges.describe(edge));
const separately = (graph: Graph, goal: Goal = { kind: 'pairs', budget: 1 }): Problem => ({
  graph,
  goal,
  remove: 'edges',
  separateLinks: true,
});
const bytesOf = async (...given: Parameters<typeof checkedExport>) =>
  Buffer.concat(Array.from(await checkedExport(...given), (part) => Buffer.from(part)));

const GRID = 'name,bus0,bus1,voltage\nL1,a,b,380\nL2,b,a,380\nL3,a,b,380\nL4,b,c,220\n';
const ROUTES = JSON.stringify({
  directed: true,
  links: [
    { source: 'a', target: 'b', name: 'X', seats: 1 },
    { source: 'a', target: 'b', name: 'Y', seats: 2 },
    { source: 'b', target: 'a', name: 'Y', seats: 3 },
    { source: 'c', target: 'b' },
    { source: 'c', target: 'b' },
  ],
});

it('the two ways of a route are one element, unless the goal is directed', async () => {
  const graph = await read(ROUTES);
  const [separate, directed] = [edgeSetOf(graph, 'separate'), edgeSetOf(graph, 'directed')];
  expect(wordsOf(separate)).toEqual(['X (a to b)', 'Y (a to b)', '#1 (c to b)', '#2 (c to b)']);
  expect([Array.from(separate.attribute('seats')!), Array.from(separate.elementOfLink)]).toEqual([
    [1, 3, NaN, NaN],
    [0, 1, 1, 2, 3],
  ]);
  expect(wordsOf(directed).slice(0, 3)).toEqual(['X (a to b)', 'Y (a to b)', 'Y (b to a)']);
});

it('an edge has as many separate links as its records count', async () => {
  const random = new Random(8);
  for (const directed of [true, false]) {
    const links = Array.from({ length: 80 }, () => ({
      source: random.below(6),
      target: random.below(6),
      name: random.below(3),
    }));
    const graph = await read(JSON.stringify({ directed, links }));
    const edges = edgeSetOf(graph, 'separate');
    const counts = linchpin.edgesOf(graph).map((ends) => edges.between(...ends).length);
    expect(counts).toEqual(edgeValues(graph, 'records'));
  }
});

it('an answer names only the circuit that fails, and its problem differs from that of merged edges', async () => {
  const problem = separately(await read(GRID));
  expect(namesOf(problem, [1])).toMatchObject({ removedEdges: [['b', 'a']], removedEdgeNames: [['L2']] });
  expect(
    [
      [0, 1],
      [0, 1, 2],
    ].map((removed) => linchpin.evaluate(problem, removed).objective),
  ).toEqual([3, 1]);
  expect(digestOf(problem)).not.toBe(digestOf({ ...problem, separateLinks: false }));
});

it.each<Goal>([
  { kind: 'pairs', budget: 3 },
  { kind: 'hops', budget: 3, hops: 2 },
  { kind: 'cap', maxComponent: 3 },
])('the proven optimum of %j is that of brute force', async (goal) => {
  for (let seed = 1; seed <= 2; seed++) {
    const random = new Random(seed, goal.kind.length);
    const pairs = Array.from({ length: 7 }, (_, node) => [
      node < 6 ? random.below(node + 1) : 0,
      Math.min(6, node + 1),
    ]);
    const ends = [...pairs, ...Array.from({ length: 4 }, () => pairs[random.below(7)])];
    const problem = separately(graphFromEdges(7, ends.flat()), goal);
    const result = await linchpin.prove(problem, { threads: 1, seed });
    expect([result.objective, result.optimal]).toEqual([bruteForce(problem), true]);
    const left = [...ends];
    for (const [one, other] of result.removedEdges!)
      left.splice(
        left.findIndex((pair) => pair.join() === `${one},${other}`),
        1,
      );
    expect(connectedPairs(graphFromEdges(7, left.flat()))).toBe(result.connectedPairs);
  }
});

describe.each([
  ['separate', { kind: 'pairs', budget: 1 }],
  ['directed', { kind: 'pairs', budget: 1, directed: true }],
] as const)('of %s links', (_, goal) => {
  it.each(['ids', 'csv', 'xlsx', 'components', 'json'] as const)('%s reads back as the same ones', async (format) => {
    const problem = separately(await read(ROUTES), goal);
    for (const removed of [[1], [0, 3], [2, 3]]) {
      const bytes = await bytesOf(format, {
        ...problem,
        removed,
        document: () => namesOf(problem, removed),
        trace: [],
      });
      expect(parseElementList(bytes, problem, 'edges').elements.sort()).toEqual(removed);
    }
  });
});

it('in a list two ends are all their links, and in a table of costs each row is one', async () => {
  const problem = separately(await read(GRID));
  const listed = (text: string) => parseElementList(Buffer.from(text), problem, 'edges').elements;
  expect([listed('a b\n'), listed('L2\n'), listed('# Mine\na\tb\tL3\n')]).toEqual([[0, 1, 2], [1], [2]]);
  expect(() => listed('a\tb\tL4\n')).toThrow('no link "L4" between "a" and "b"');
  const costs = (text: string) =>
    Array.from(
      readEdgeCosts(scratchFile('costs', text), edgeSetOf(problem.graph, 'separate'), {}, () => undefined).costs,
    );
  expect(costs('from,to,cost\na,b,1\na,b,2\nb,a,3\nb,c,4\n')).toEqual([1, 2, 3, 4]);
  expect(costs('from,to,cost\na,b,5\nb,c,4\n')).toEqual([5, 5, 5, 4]);
  expect(costs('name,cost\nL3,1\nL2,2\nL1,3\nL4,4\n')).toEqual([3, 2, 1, 4]);
});

it.each(['gexf', 'graphml'] as const)('%s shows three lines of 380 kV as such', async (format) => {
  const answer = { graph: await read(GRID), remove: 'edges', removed: [0], document: () => ({}), trace: [] } as const;
  const { graph } = await parseGraph(await bytesOf(format, answer), 'file');
  expect([linkValues(graph, 'voltage'), linkValues(graph, 'removed'), edgeValues(graph, 'records')]).toEqual([
    [380, 380, 380, 220],
    ['true', 'true', 'true', 'false'],
    [3, 1],
  ]);
});
