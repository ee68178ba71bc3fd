import { describe, expect, it } from 'vitest';
import * as linchpin from '../../src-solver';
import { Random } from '../../src-solver/basics/random';
import { parseElementList } from '../../src-solver/formats/columns/lists';
import { checkedExport } from '../../src-solver/formats/write/checked-export';
import type { DataFormat } from '../../src-solver/formats/write/export-formats';
import type { Graph } from '../../src-solver/graph/graph';
import { edgeSetOf } from '../../src-solver/network/edge-set';
import { namesOf } from '../../src-solver/runs/names';
import { scratchFile } from '../support/cli';
import { randomGraph } from '../support/graphs';
import { WATER } from '../support/water';

const { graph } = await linchpin.parseGraph(WATER, 'water.inp');
const listed = (text: string, of = graph) =>
  parseElementList(Buffer.from(text), { graph: of }, 'edges').elements.map((edge) =>
    edgeSetOf(of).idsOf(edge).join(''),
  );

async function exported(format: DataFormat, of: Graph, removed: number[]) {
  const answer = { graph: of, remove: 'edges', removed, trace: [] } as const;
  const parts = await checkedExport(format, { ...answer, document: () => namesOf(answer, removed) });
  return Buffer.concat(Array.from(parts, (part) => Buffer.from(part)));
}

describe('a list of edges', () => {
  it.each([
    'P1\nP5\n',
    '# mains\npipe P1\r\n\r\n"P4"\nP5',
    'B A\nC, D\n',
    'A\tB\nP4\n',
    "('A', 'B')\nC to D\n",
    'pipe\nP1\nP4\n',
    'from;to;note\nA;B;old\nD;C;new\n',
    'source target\nA B\nC D\n',
    'id,name,removed\n1,P1,yes\n2,P2,no\n3,P4,yes\n',
    '[["A", "B"], "P4"]',
    '[\n{"source": "A", "target": "B"}, ["D", "C"]]',
  ])('is read from %j', (text) => expect(listed(text)).toEqual(['AB', 'CD']));

  it.each([
    ['P1\nP9\n', 'no edge named "P9"'],
    ['pipe P9\nP1\n', 'no edge named "pipe P9"'],
    ['A\n', 'only a node'],
    ['A D\n', 'no edge between "A" and "D"'],
    ['A,D\nA,B\n', 'no edge between "A" and "D"'],
    ['P1 P2\n', 'no edge named "P1 P2"'],
    ['id,label,degree,pairs_if_restored\nP1,P1,1,1\n', 'lists nodes'],
    ['{"removed": ["A"]}', 'removedEdges'],
  ])('refuses %j', (text, message) => expect(() => listed(text)).toThrow(message));

  it('refuses a name that fits two edges, or one edge by name and another by its ends', async () => {
    const roads = await linchpin.parseGraph('source,target,name\na,b,High St\nb,c,High St\nc,d,a b\n', 'roads.csv');
    expect(() => listed('High St', roads.graph)).toThrow(/"High St" is ambiguous: it fits 2 edges/);
    expect(() => listed('a b', roads.graph)).toThrow('ambiguous');
    expect(listed('a\tb', roads.graph)).toEqual(['ab']);
  });
});

describe('the costs of edges', () => {
  const costsOf = (text: string, options = {}) => {
    const { costs, protectedEdges } = linchpin.readEdgeCosts(scratchFile('costs.csv', text), graph, undefined, options);
    return [costs[linchpin.findEdge(graph, 'P1')], costs[linchpin.findEdge(graph, 'P4')], protectedEdges.length];
  };

  it.each([
    'P1,1.5\nP4,7\n',
    'A B 1.5\nD C 7\nB A 1.5\n',
    'Rohr;Kosten\nP1;1,5\nP4;3\nP5;4\n',
    'name,from,to,length,cost\nP1,A,B,10,1.5\nP4,C,D,40,3.5\nP5,D,C,45,3.5\nP2,B,C,20,\n',
    'source,target,price\nA,B,1.5\nC,D,3\nC,D,4\n',
  ])('are read from %j', (text) => expect(costsOf(text)).toEqual([1.5, 7, 6]));

  it.each([
    ['P1,1\nP1,2\n', 'line 2: edge "pipe P1 (A to B)" has two costs'],
    ['P1,-1\n', 'costs "-1"'],
    ['P1,1\nP9,2\n', 'line 2: the graph has no edge named "P9"'],
    ['1\n2\n', 'each row needs an edge'],
    ['pipe,repair,guard\nP1,1,2\nP2,3,4\n', '--cost-column'],
  ])('refuse %j', (text, message) => expect(() => costsOf(text)).toThrow(message));

  it('give an edge without one the cost that is asked for', () =>
    expect(costsOf('P1,2\n', { missingCost: 9 })).toEqual([2, 9, 0]));
});

const PIECES = [
  ...'ax1=\'"{[],;#%-@ \t\n\r\0\x85\ufeff\\é',
  '\ud800',
  'source',
  'target',
  'edge',
  ' to ',
  'PK\x03\x04',
];

// With the ids that each format may refuse; it must take all others.
it.each([
  ['json', /(?!)/],
  ['xlsx', /(?!)/],
  ['csv', /\p{Cs}/u],
  ['components', /\p{Cs}/u],
  ['ids', /[\t\n\r\p{Cs}]/u],
] as const)('for any ids, %s reads back as the same edges or is refused naming the id', async (format, refusable) => {
  for (let seed = 0; seed < 200; seed++) {
    const random = new Random(seed);
    const pieces = Array.from({ length: 4 }, () => PIECES[random.below(PIECES.length)]);
    const randomId = () => Array.from({ length: 1 + random.below(3) }, () => pieces[random.below(4)]).join('');
    const ids = Array.from(new Set([...Array.from({ length: 7 }, randomId), 'p', 'q', 'r']));
    const odd = { ...randomGraph(ids.length, ids.length - 1, seed), ids };
    const removed = Array.from({ length: odd.edgeCount }, (_, edge) => edge).filter(() => random.below(3) === 0);
    const bytes = await exported(format, odd, removed).catch((error: Error) => error);
    if (bytes instanceof Error) expect(JSON.parse(/the id (".*") would/.exec(bytes.message)![1])).toMatch(refusable);
    else
      expect(new Set(parseElementList(bytes, { graph: odd }, 'edges').elements), `seed ${seed}`).toEqual(
        new Set(removed),
      );
  }
});

it.each(['ids', 'csv', 'components', 'json', 'edgelist', 'gexf'] as const)(
  'the export %s of edges is never taken for nodes',
  async (format) => {
    const bytes = await exported(format, graph, [0]);
    expect(() => parseElementList(bytes, { graph }, 'nodes')).toThrow(/removes edges|this is a graph/);
  },
);

it.each(['gexf', 'graphml'] as const)('%s marks the removed edges, and keeps names and numbers', async (format) => {
  const edge = linchpin.findEdge(graph, 'P4');
  const bytes = await exported(format, graph, [edge]);
  const marked = bytes.toString().match(/^<edge .*[">]true["<].*$/gm);
  expect(marked).toEqual([4, 5].map(() => expect.stringContaining('source="C" target="D"')));
  const { graph: read } = await linchpin.parseGraph(bytes, `marked.${format}`);
  expect(linchpin.describeEdge(read, edge)).toBe('pipe P4, pipe P5 (C to D)');
  for (const name of ['length', 'records'])
    expect(linchpin.edgeAttribute(read, name)).toEqual(linchpin.edgeAttribute(graph, name));
});

it('the remaining graph lacks just the removed edges', async () => {
  const bytes = await exported('edgelist', graph, [linchpin.findEdge(graph, 'P4')]);
  const { graph: read } = await linchpin.parseGraph(bytes, 'remaining.edges');
  expect([read.edgeCount, ...linchpin.findComponents(read).sizes]).toEqual([7, 4, 3]);
});

it('the library solves for edges and demand, and marks the answer in Graphology', async () => {
  const weights = linchpin.weightsFromAttribute(graph, 'demand');
  const costs = linchpin.edgeCostsFromAttribute(graph, 'length');
  const problem = { graph, weights, ...costs, remove: 'edges', goal: { kind: 'pairs', budget: 11 } } as const;
  const { removed, objective } = await linchpin.solve(problem, { iterations: 200, threads: 1 });
  expect(linchpin.evaluate(problem, removed).objective).toBe(objective);
  const marked = linchpin.toGraphology(graph, { edges: removed });
  const names = marked.filterEdges((_, edge) => edge.removed).map((key) => marked.getEdgeAttribute(key, 'name'));
  expect(names).toEqual(['P6', 'P7']);
  expect(marked.getNodeAttribute('E', 'component')).not.toBe(marked.getNodeAttribute('D', 'component'));
});
